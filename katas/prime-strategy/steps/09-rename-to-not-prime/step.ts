import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Rename check to notPrime",
  reason:
    "Whoever writes the next strategy sees only the interface, and `check` did not tell them what true means.",
  hints: [
    "Start at the interface, and let the type checker list what else has to change.",
    "Your editor's rename, used on the method in the interface, changes every class and the call at once.",
    "Six places: the interface, four classes, and `strategy.check(n)` in `createIsPrime`. No condition changes.",
  ],
} satisfies KataStep;
