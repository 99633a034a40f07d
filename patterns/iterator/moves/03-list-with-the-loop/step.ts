import type { Move } from "@pattern-katas/lesson";

export default {
  title: "List the subjects with the loop",
  reason: "One of our own callers proves that the iterator gives every ticket.",
  hints: [
    "`listSubjects` needs only one ticket at a time.",
    "Start with an empty list, and add one subject on each turn of the loop.",
    "`for await (const ticket of tickets(helpdesk)) subjects.push(ticket.subject);`",
  ],
} satisfies Move;
