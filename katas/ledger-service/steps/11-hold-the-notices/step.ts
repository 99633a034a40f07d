import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Hold the notices until the commit",
  reason:
    "Only the outermost service knows when the data is safe, so it decides when to tell anyone.",
  hints: [
    "The two calls need not get the same `deps` that the transfer got.",
    "Give them a copy of `deps` whose `notify` pushes on to an array. Send what is in it after the transaction has returned. Make this a helper: the job will need it too.",
    "`holdNotices(deps, work)` calls `work({ ...deps, notify: (notice) => held.push(notice) })`, then `sendNotice` for each. It goes inside `attempt` and outside `transaction`.",
  ],
  traps: [
    {
      title: "A notice is sent before the commit",
      problem:
        "The notices are held, but released on the transaction's last line. The commit can still fail, and by then they have gone.",
      caughtBy: "a transfer's notices are sent in order, after the commit",
      edits: [
        {
          file: "transfer.ts",
          find: "holdNotices(deps, (held) => transaction(deps.db, () => move(held)))",
          replace: "transaction(deps.db, () => holdNotices(deps, move))",
        },
      ],
    },
  ],
} satisfies KataStep;
