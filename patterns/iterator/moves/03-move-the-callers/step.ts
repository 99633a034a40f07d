import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Move both callers onto the loop",
  reason: "Each caller now says only what it wants and when to stop.",
  finished: ["src/ticket-list.ts"],
  hints: [
    "Neither function needs all the tickets at once.",
    "Only the iterator should call the function that loads the pages.",
    "`for await (const ticket of tickets(helpdesk)) { if (matches(ticket)) return ticket; }`",
  ],
} satisfies Move;
