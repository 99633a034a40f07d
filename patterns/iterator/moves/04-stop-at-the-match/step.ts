import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Stop at the first match",
  reason: "Each caller now says only what it wants and when to stop.",
  finished: ["src/ticket-list.ts"],
  hints: [
    "`findTicket` has no use for the tickets after its match.",
    "Only the iterator should call the function that loads the pages.",
    "`for await (const ticket of tickets(helpdesk)) { if (matches(ticket)) return ticket; }`",
  ],
} satisfies Move;
