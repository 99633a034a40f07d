import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Check the quantity",
  reason: "One `if` gives the rule to three channels and the kiosk.",
  passes: ["refuses a quantity that is not a whole number from 1 up, before any charge"],
  hints: [
    "Where does every order pass?",
    "Check at the top of `place`. Remember that a web form can give `NaN`.",
    "`if (!Number.isSafeInteger(quantity) || quantity < 1) throw new RangeError(…);`",
  ],
} satisfies Move;
