import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Return the failures",
  reason: "The signature of `spend` now lists all four, and `postPayment` has no `try`.",
  hints: [
    "Begin with the smallest step, and follow the type errors outwards.",
    "Replace each `throw` with `return failure(…)`. The only `catch` that you need is the one around the store.",
    "`checkAmount(cents).andThen(() => findBalance(cards, code)).andThen((balance) => deduct(balance, cents)).andThen((left) => saveBalance(cards, code, left))`",
  ],
} satisfies Move;
