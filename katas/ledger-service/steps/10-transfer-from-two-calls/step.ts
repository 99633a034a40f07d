import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Build a transfer from two service calls",
  reason: "The first reward: ownership, funds and audit rows all come with the calls.",
  hints: [
    "The last three steps made the parts. In which order do `attempt`, `transaction` and `orThrow` nest?",
    "Pass each call's result to `orThrow` inside one transaction, and put `attempt` outside it.",
    '`attempt(() => transaction(deps.db, () => { const from = orThrow(leg(fromAccountId, "expense")); const to = orThrow(leg(toAccountId, "income")); return { … }; }))`',
  ],
  traps: [
    {
      title: "The second entry returns a failure, and the first still commits",
      problem:
        "The failure is a return value by the time the transaction sees it. The user is told that the transfer failed, and the money has left.",
      caughtBy: "when the second entry fails, the first is undone",
      edits: [
        {
          file: "transfer.ts",
          find: "attempt(() => transaction(deps.db, () => move(deps)))",
          replace: "transaction(deps.db, () => attempt(() => move(deps)))",
        },
      ],
    },
  ],
} satisfies KataStep;
