import type { Call, Rule } from "@pattern-katas/lesson";

class Metered {
  description = "Gas";
  totalCents = () => 100;
  clone() {
    return new Metered();
  }
}
class NightRate extends Metered {}

const copyNightRate: Call = {
  label: "`invoiceFrom`",
  run(code) {
    const template = new code.Invoice("Template", new Date(0), [new NightRate()]);
    try {
      return code.invoiceFrom(template, "Acme").lines[0] instanceof NightRate;
    } catch {
      return true;
    }
  },
};

export default [
  {
    name: "`invoiceFrom` never accepts a copy of another class.",
    why: "A night rate that is copied as a day rate gives a wrong bill, and nothing fails.",
    evidence: [
      {
        holds: copyNightRate,
        otherwise: "A subclass of another team's line was copied as its parent.",
      },
    ],
  },
] satisfies Rule[];
