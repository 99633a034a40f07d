import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let the subscription hold a state",
  reason: "One field replaces three, and one place refuses an event.",
  refactoring: "Replace Conditional with Polymorphism",
  hints: [
    "All three methods will do the same thing, with a different method of the state.",
    "`state.pay?.()` is the next state, or `undefined` if the event is not allowed.",
    '`pay() { this.#move("pay", (state) => state.pay?.()); }`, where `#move` throws the refusal if it gets no state, and otherwise stores it.',
  ],
} satisfies Move;
