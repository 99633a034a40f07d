import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the paging loop",
  reason: "The two copies become one, though it still downloads every page.",
  refactoring: "Extract Function",
  hints: [
    "Which lines differ between the two loops?",
    "The loop in `findTicket` already collects every ticket. Move it, with its `try` and `finally`.",
    "`listSubjects` becomes `return (await loadAll(helpdesk)).map((ticket) => ticket.subject);`",
  ],
} satisfies Move;
