import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Survive a broken bot",
  reason: "One team's bug cannot stop a message, or block the room.",
  hints: [
    "What is left in the queue when an error leaves the loop?",
    "Catch around each delivery, and throw only after the queue is empty and the room is ready again.",
    '`catch (error) { errors.push(error); }`, and at the end `if (errors.length > 0) throw new AggregateError(errors, "A recipient threw.");`',
  ],
} satisfies Move;
