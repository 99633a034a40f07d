import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Survive a broken log",
  reason: "The log only watches a save, so it can no longer change the result.",
  finished: ["src/report.ts"],
  hints: [
    "There are two calls to `log`. What does the caller of `save` see if either one throws?",
    "Write one function that makes a call and catches its error. The timer will need it too.",
    "`function report(tell: () => unknown) { try { tell(); } catch (error) { console.error(error); } }`. Ours also catches an async log that rejects.",
  ],
} satisfies Move;
