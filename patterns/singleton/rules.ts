import type { Call, Rule } from "@pattern-katas/lesson";
import { installPrinter } from "./test/support/bench.ts";

const close: Call = {
  label: "`closePrinter`",
  async run(code, { watch }) {
    installPrinter();
    await code.printReturn("A-17");
    await watch(code).closePrinter();
  },
};

const LOADS_CONFIG = /(?<![.#\w]|function )loadConfig\(/;
const FILLS_IF_EMPTY = /\?\?=|if \((![\w.]+|[\w.]+ ===? (undefined|null))\) \{? [\w.]+ =/;

export default [
  {
    name: "One piece of code opens and keeps the connection. `printAddress` and `printReturn` only ask it.",
    why: "If each kind of label guards the connection itself, one slip opens a second.",
    evidence: [
      { written: LOADS_CONFIG, what: "a call to `loadConfig`", atMost: 1 },
      { written: FILLS_IF_EMPTY, what: "code that opens it", in: "printAddress", atMost: 0 },
      { written: FILLS_IF_EMPTY, what: "code that opens it", in: "printReturn", atMost: 0 },
    ],
  },
  {
    name: "`closePrinter` calls the connection's `close`, and waits on no timer.",
    why: "Only the connection knows when its labels are printed, and one that is only forgotten stays open.",
    evidence: [
      { written: /\.end\(/, what: "a call to the connection's `close`", under: close, atLeast: 1 },
      { written: /setTimeout|setInterval/, what: "a timer", under: close, atMost: 0 },
    ],
  },
] satisfies Rule[];
