import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make each notice a function of the order",
  reason: "The e-mail and the SMS now have the same shape as the loyalty scheme will.",
  refactoring: "Extract Function",
  finished: ["src/notices.ts"],
  hints: [
    "What do the two lines need, apart from the senders?",
    "Write a function that is given the senders, and returns a function of the order.",
    "`const emailNotice = (senders: Senders) => (order: Order) => senders.sendEmail(…)`, and the first `try` holds `emailNotice(this.#senders)(order)`.",
  ],
} satisfies Move;
