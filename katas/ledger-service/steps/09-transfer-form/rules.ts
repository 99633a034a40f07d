import type { Call, Rule } from "@pattern-katas/lesson";
import { groceries, toSavings } from "./test/ledger.ts";

const sameLimits: Call = {
  label: "`parseTransfer`",
  run(code) {
    const agree = (entry: object, transfer: object) =>
      code.parseEntry({ ...groceries, ...entry }).ok ===
      code.parseTransfer({ ...toSavings, ...transfer }).ok;
    return [0, 1, 1.5, "25", 1_000_000_000].every(
      (value) =>
        agree({ amount: value }, { amount: value }) &&
        agree({ accountId: value }, { fromAccountId: value }),
    );
  },
};

export default [
  {
    name: "The two forms share their limits for an id and an amount.",
    why: "A transfer becomes two entries, so the forms must agree, also after a limit changes.",
    evidence: [
      {
        holds: sameLimits,
        otherwise: "`parseTransfer` and `parseEntry` disagree about an id or an amount.",
      },
      { written: /[(=<>](1_?000_?000_?000|1e9)\b/, what: "the largest amount", atMost: 1 },
    ],
  },
] satisfies Rule[];
