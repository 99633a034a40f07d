import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the e-mail a listener",
  reason: "The e-mail now has the same shape as the loyalty scheme will.",
  refactoring: "Extract Function",
  hints: [
    "What does that line need, apart from the senders?",
    "Write a function that is given the senders, and returns a function of the order.",
    "`const emailNotice = (senders: Senders) => (order: Order) => senders.sendEmail(…)`, and the first `try` holds `emailNotice(this.#senders)(order)`.",
  ],
} satisfies Move;
