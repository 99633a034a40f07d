import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Let a transaction wait",
  reason: "Code that acts after some work must await that work, or it acts too early.",
  remove: ["test/two-runs.test.ts"],
  retires: ["two runs at once make a job's transfer once"],
  hints: [
    "Three of your functions take `work`. What does each do after calling it, and has async work ended by then?",
    "Put `await` before `work(…)` in all three, inside the `try` where there is one. Then follow the type checker to their callers. Await the first entry before you start the second.",
    "`const value = await work();` in `transaction`, `succeed(await work())` in `attempt`, and `const value = await work(…)` before the notices are sent. The job needs an `await` inside its `try` too, and the type checker will not tell you.",
  ],
  traps: [
    {
      title: "The notices do not wait for the work",
      problem:
        "Returning the promise compiles. But the list is still empty when the loop reads it, so no notice is ever sent.",
      caughtBy: "a transfer's notices are sent in order, after the commit",
      edits: [{ file: "hold-notices.ts", find: "await work(", replace: "work(" }],
    },
  ],
} satisfies KataStep;
