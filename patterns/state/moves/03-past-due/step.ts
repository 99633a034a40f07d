import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let past due own the count",
  reason: "The count of failures lives only where it has a meaning.",
  hints: [
    "What must this state remember, that the others need not?",
    "Past due is a function of the number of failures so far.",
    "`active` has `failPayment: () => pastDue(1)`, and `pastDue(failures)` has `failPayment: () => (failures + 1 < MAX_FAILURES ? pastDue(failures + 1) : cancelled)`.",
  ],
} satisfies Move;
