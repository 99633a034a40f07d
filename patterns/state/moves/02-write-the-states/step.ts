import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Write the other three states",
  reason:
    "Each status's rules are in one place, and the count of failures lives only where it has a meaning.",
  hints: [
    "Take one status, and read what each of the three old methods does in it.",
    "`trial` and `active` can be plain objects. Past due is a function of the number of failures so far.",
    "`active` has `failPayment: () => pastDue(1)`, and `pastDue(failures)` has `failPayment: () => (failures + 1 < MAX_FAILURES ? pastDue(failures + 1) : cancelled)`.",
  ],
} satisfies Move;
