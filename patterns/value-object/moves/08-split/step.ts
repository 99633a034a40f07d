import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Split a bill",
  reason: "The new operation has an obvious home, and needs no check on amounts or currencies.",
  hints: [
    "Rounding each share loses a cent. Work out what will not divide first.",
    "`%` keeps the sign of the amount, which is what a refund needs.",
    "`leftOver = amount % ways` and `share = (amount - leftOver) / ways`. The first `Math.abs(leftOver)` shares each get `Math.sign(leftOver)` more.",
  ],
} satisfies Move;
