import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Fetch a page only when it is needed",
  reason:
    "The loop's variables become the iterator's fields, and its `finally` becomes three exits.",
  refactoring: "Substitute Algorithm",
  passes: [
    "fetches no page after the one with the first match",
    "fetches a page only when a caller's loop needs a ticket from it",
    "closes the cursor when a loop breaks early",
    "closes the cursor when a loop's body throws",
  ],
  hints: [
    "What would the paging loop have to remember, if it paused after each ticket?",
    "Keep the cursor, the unread tickets and `hasMore` in fields. `for await` calls `return()` when it leaves early, but not when `next()` fails.",
    "`next()` fetches `while (this.#unread.length === 0 && this.#hasMore)`. In a generator, keep the old loop and write `yield* page.tickets` in place of the `push`.",
  ],
} satisfies Move;
