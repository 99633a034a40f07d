import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Send the notice after the commit",
  reason:
    "The service says once that its notice follows the commit, and that holds for every caller.",
  hints: [
    "A notice needs two of the inputs and one of the outputs.",
    "Add `afterCommit` after the stage, and call `sendNotice` in it.",
    '`.afterCommit("notify", ({ inputs: { userId, accountId }, outputs: { balance }, deps }) => sendNotice(deps, { userId, accountId, balance }))`',
  ],
  traps: [
    {
      title: "The notice is an ordinary step",
      problem:
        "It comes after this service's stage, which is enough until a caller wraps the service in another.",
      caughtBy:
        "RecordEntry's notice waits for a caller's stage, and is dropped if that rolls back",
      edits: [{ file: "record-entry.ts", find: ".afterCommit(", replace: ".step(" }],
    },
  ],
} satisfies KataStep;
