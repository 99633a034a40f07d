import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Fail from a step",
  reason: "A broken contract is a bug, and is thrown. A broken rule is an answer, and is returned.",
  hints: [
    "The library does not know the exception that your `orThrow` throws, so it treats it as a fault.",
    "Take `fail` from the step's argument. Your failures already have the `type` and `message` that it needs.",
    "`const result = book(deps.db, inputs.userId, inputs); return result.ok ? result.value : fail(result.error);`",
  ],
} satisfies KataStep;
