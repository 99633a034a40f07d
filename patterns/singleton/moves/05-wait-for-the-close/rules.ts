import type { Call, Rule } from "@pattern-katas/lesson";
import { installPrinter } from "../../test/support/bench.ts";

const closeTwice: Call = {
  label: "`closePrinter`",
  async run(code) {
    const printer = installPrinter();
    const earlier = [code.printReturn("A-17"), code.closePrinter()];
    await code.closePrinter();
    const printed = printer.labels().length;
    await Promise.all(earlier);
    return printed === 1;
  },
};

export default [
  {
    name: "A second `closePrinter` also waits for the labels.",
    why: "The app may exit as soon as it resolves, and those labels would be lost.",
    evidence: [{ holds: closeTwice, otherwise: "It resolved before the label was printed." }],
  },
] satisfies Rule[];
