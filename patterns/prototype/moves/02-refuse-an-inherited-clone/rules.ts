import type { Call, Rule } from "@pattern-katas/lesson";

const cloneSubclass: Call = {
  label: "`clone`",
  run(code) {
    class HalfPrice extends code.ProductLine {}
    const line = new HalfPrice("Filter", 1500, 1);
    try {
      return line.clone() instanceof HalfPrice;
    } catch {
      return true;
    }
  },
};

export default [
  {
    name: "A subclass that inherits `clone` never comes back as a plain `ProductLine`.",
    why: "The customer would be billed the full price, and nothing would fail.",
    evidence: [
      { holds: cloneSubclass, otherwise: "The copy of a subclass was a plain `ProductLine`." },
    ],
  },
] satisfies Rule[];
