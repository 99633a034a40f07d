import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Iterator",
  category: "behavioural",
  order: 9,
  aliases: ["cursor", "async-generator"],
  smells: [
    "the same paging loop is pasted into every caller",
    "everything is loaded in order to use the first few",
  ],
  wishes: ["loop over a paged API as if it were one list", "stop early and fetch no more"],
  related: ["pipeline", "visitor", "composite"],
  roles: [
    { role: "Iterator", note: "the language's `AsyncIterator`" },
    { role: "ConcreteIterator", playedBy: ["TicketIterator"], note: "one loop's place" },
    { role: "Aggregate", note: "the language's `AsyncIterable`" },
    {
      role: "ConcreteAggregate",
      playedBy: ["TicketList"],
      note: "makes an iterator for each loop",
    },
  ],
  hints: [
    "Which lines do `findTicket` and `listSubjects` share? What would those lines have to remember if they paused after each ticket?",
    "Have `tickets` return an object with a `[Symbol.asyncIterator]()` method. Each call of that method starts a new walk with a cursor of its own. Then write both functions with `for await`.",
    "The short way is `return { async *[Symbol.asyncIterator]() { … } }` around the old loop, with `yield* page.tickets` in place of the `push`. In a class, `next()` fetches while it has no unread ticket and `hasMore` is true. The cursor is closed at the end, when a fetch fails, and in `return()`.",
  ],
  traps: [
    {
      title: "An empty page ends the loop",
      problem:
        "`next` fetches once, and treats an empty page as the end. One page of private tickets hides all that follow it, with no error.",
      caughtBy: "carries on past empty pages in the middle",
      edits: [
        { file: "ticket-iterator.ts", find: "while (this.#unread", replace: "if (this.#unread" },
      ],
    },
    {
      title: "Two loops share an iterator",
      problem:
        "The list gives the same iterator to every loop. A search for duplicates, with one loop inside another, uses it up on the first outer ticket.",
      caughtBy: "gives each of two nested loops its own place",
      edits: [
        {
          file: "ticket-list.ts",
          find: "  readonly #helpdesk: Helpdesk;\n",
          replace: "  readonly #helpdesk: Helpdesk;\n  #iterator?: TicketIterator;\n",
        },
        {
          file: "ticket-list.ts",
          find: "return new TicketIterator(this.#helpdesk);",
          replace: "return (this.#iterator ??= new TicketIterator(this.#helpdesk));",
        },
      ],
    },
    {
      title: "An early exit skips the clean-up",
      problem:
        "`return` is optional, so the iterator compiles without it. Every search that succeeds then leaves a cursor open, until the server refuses new ones.",
      caughtBy: "closes the cursor when a loop breaks early",
      edits: [
        {
          file: "ticket-iterator.ts",
          find: "  return(): Promise<Step> {\n    return this.#inTurn(() => this.#finish());\n  }\n",
          replace: "",
        },
      ],
    },
    {
      title: "A failed page skips the clean-up",
      problem:
        "The iterator relies on `return` being called after any error. `for await` calls it for an error in the loop's body, but not for one from `next`.",
      caughtBy: "closes the cursor and passes the error on when a page fails",
      edits: [
        {
          file: "ticket-iterator.ts",
          find: "await this.#finish().catch(",
          replace: "await Promise.resolve().catch(",
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "The dashboard calls `next()` three times itself, with no `for await`, and drops the iterator. What happens to the cursor?",
      answer:
        "It stays open, in the generator version too: garbage collection runs no `finally`. Code that calls `next` directly must also call `return`, in a `finally` of their own.",
    },
    {
      question: "Page 40 fails. What has a caller seen by then, before and after the refactoring?",
      answer:
        "Before, nothing: it got every ticket or an error. A loop over `tickets` has already acted on 39 pages, so if it mails each customer, a retry mails them again. Collect first, or make the work safe to repeat.",
    },
  ],
} satisfies PatternLesson;
