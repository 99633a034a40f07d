import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Declare the entry on the service library",
  reason:
    "The service says once that its notice follows the commit, and that holds for every caller.",
  hints: [
    "Your rules need not change. One step can call them, and pass a failure on with `fail(result.error)`.",
    "Take the inputs from `entryForm.shape`, book the entry in a stage, and call `sendNotice` in `afterCommit`. The library's failure types are plain strings, so narrow them on the way out.",
    "`recordEntry` ends with `const result = await RecordEntry.with(deps).call({ ...form.value, userId });`, and returns a failure as `fail(failureType.parse(result.error.type), result.error.message)`.",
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
