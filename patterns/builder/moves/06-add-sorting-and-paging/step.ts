import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Add sorting and paging",
  reason: "The steps only record data, so they can come in any order.",
  passes: [
    "takes the steps in any order, with the table last",
    "leaves a shared query as it was when a screen adds to it",
    "breaks ties with a later orderBy",
    "replaces a limit or an offset with a later one, even 0",
    "refuses, quotes or binds %s, so that it never runs as SQL",
  ],
  hints: [
    "Which of the three adds to a list, and which replace a value?",
    "A private helper that copies the builder with some parts changed makes each step one or two lines.",
    "`limit(limit) { return this.#with({ limit }); }`, and `orderBy` passes `{ sorts: [...sorts, [column, direction]] }`.",
  ],
} satisfies Move;
