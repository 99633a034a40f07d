import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the SMS a listener",
  reason: "A listener decides for itself whether an order concerns it.",
  refactoring: "Extract Function",
  finished: ["src/notices.ts"],
  hints: [
    "Should the desk know that some customers have no phone?",
    "Move the `if` together with the call. With no number, the listener does nothing.",
    "`const smsNotice = (senders: Senders) => ({ id, phone }: Order) => phone ? senders.sendSms(…) : undefined`",
  ],
} satisfies Move;
