import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the search an object",
  reason: "The list of conditions is now a method, which a subclass can override.",
  refactoring: "Replace Function with Command",
  passes: [
    "lets a caller's own search inherit the filters and add one",
    "reads the table afresh each time the same query is run",
  ],
  hints: [
    "`handleSearch` has two parameters and two halves.",
    "The parameters go to the constructor, which runs nothing. The first half is `conditions()`, and the second is `all()`.",
    "`all()` returns `selectProducts(this.#db, this.conditions(), this.options.sort)`. A type parameter `Options extends SearchOptions` lets a subclass add options.",
  ],
} satisfies Move;
