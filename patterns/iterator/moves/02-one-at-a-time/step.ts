import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give out one ticket at a time",
  reason: "Callers get a loop in place of an array, so the fetching behind it is free to change.",
  passes: [
    "opens no cursor until a loop asks for a ticket",
    "carries a caller's loop past empty pages",
    "gives each of two nested loops its own place",
  ],
  hints: [
    "`for await` calls a method named `[Symbol.asyncIterator]` once for each loop, and then calls `next()` on the result.",
    "Make a new iterator in that method, so that each loop has its own place. Load the tickets in the first `next()`.",
    "`return { [Symbol.asyncIterator]: () => new TicketIterator(helpdesk) };`, where `next()` promises `{ done: false, value: ticket }`, and at the end `{ done: true, value: undefined }`.",
  ],
} satisfies Move;
