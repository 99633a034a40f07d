import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Declare the transfer on the service library",
  reason: "The wrappers that had to nest in the right order become one stage.",
  remove: ["src/attempt.ts", "test/attempt.test.ts"],
  retires: [
    "attempt returns the value that orThrow unwraps",
    "a failure passed to orThrow rolls back, and comes out of attempt",
    "attempt lets any other exception through",
  ],
  hints: [
    "`callOrThrow` is your `orThrow`, and `call` is your `attempt`. Which part of `RecordEntry` opens its transaction?",
    "Copy the outline of `RecordEntry`, without `afterCommit`. In the stage, one step records the expense and then the income, and returns both balances.",
    '`const from = await RecordEntry.with(deps).callOrThrow({ userId, accountId: fromAccountId, kind: "expense", amount, category: "transfer" });`, the same for `to`, and then `return { fromBalance: from.balance, toBalance: to.balance };`',
  ],
  traps: [
    {
      title: "`call` where `callOrThrow` was meant",
      problem:
        "The library cannot roll back for a failure that a step received and ignored. The first entry commits alone, as it did without the library.",
      caughtBy: "when the second entry fails, the first is undone",
      edits: [
        {
          file: "transfer.ts",
          find: "const to = await RecordEntry.with(deps).callOrThrow(income);",
          replace:
            "const result = await RecordEntry.with(deps).call(income);\n      const to = result.ok ? result.value : { balance: 0 };",
        },
      ],
    },
  ],
} satisfies KataStep;
