import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Builder",
  category: "creational",
  order: 3,
  aliases: ["query-builder"],
  smells: [
    "calls pass `undefined` and empty lists to reach a later argument",
    "several callers repeat the same first half of a long call",
  ],
  wishes: [
    "share a half-made value and finish it elsewhere",
    "get two results from the same steps",
  ],
  related: ["query-object", "abstract-factory"],
  roles: [
    {
      role: "Builder",
      playedBy: ["ListBuilder"],
      folder: "classic",
      note: "the steps, in the book's form",
    },
    {
      role: "ConcreteBuilder",
      playedBy: ["SqlBuilder", "CaptionBuilder"],
      folder: "classic",
      note: "one for each representation",
    },
    { role: "Director", playedBy: ["workQueue"], folder: "classic", note: "calls the steps" },
    { role: "Product", playedBy: ["Query"], note: "the SQL; the other product is the caption" },
  ],
  hints: [
    "`selectQuery` both receives the parts and writes the SQL. What would you have to store, so that the SQL could be written later?",
    "Keep the parts as data in an object with one method for each step. Write no SQL until `build` or `buildCount`, and let those two share the FROM and WHERE.",
    "Each step returns `new SelectBuilder(table, { ...parts, ...change })` and copies any list that it adds to. Store filters as a list of OR groups, so that `where` is a group of one; bracket each group and join them with AND.",
  ],
  traps: [
    {
      title: "A value is pasted into the SQL",
      problem:
        "O'Neil's tickets are a syntax error, and whoever fills in the search box is writing your query.",
      caughtBy: "binds a value, and never writes it into the SQL",
      edits: [
        {
          file: "query.ts",
          find: "operator)} ?`",
          replace: "operator)} ${typeof value === \"string\" ? `'${value}'` : value}`",
        },
        {
          file: "query.ts",
          find: "filters.flat().map(([, , value]) => value)",
          replace: "new Array<Value>()",
        },
      ],
    },
    {
      title: "The limit is pasted into the SQL",
      problem: "Its type says `number`, but a value from a URL is text, and that text runs as SQL.",
      caughtBy: "refuses, quotes or binds a limit, so that it never runs as SQL",
      edits: [
        { file: "query.ts", find: 'rowCount("limit", limit)', replace: "limit" },
        { file: "query.ts", find: "LIMIT ? OFFSET", replace: "LIMIT ${most} OFFSET" },
        { file: "query.ts", find: "params, most,", replace: "params," },
      ],
    },
    {
      title: "A step changes the builder it was called on",
      problem:
        "Once one screen narrows the shared query to Ada, every screen shows only Ada's tickets.",
      caughtBy: "leaves a shared query as it was when a screen adds to it",
      edits: [
        {
          file: "select-builder.ts",
          find: "{ ...this.#parts, ...change }",
          replace: "Object.assign(this.#parts, change)",
        },
      ],
    },
    {
      title: "A limit of 0 is dropped",
      problem:
        "A truthiness check takes 0 for “not set”, so a list with no room left fetches the whole table.",
      caughtBy: "returns no rows for a limit of 0",
      edits: [{ file: "query.ts", find: "limit === undefined ?", replace: "!limit ?" }],
    },
    {
      title: "OR loses its brackets",
      problem:
        "AND binds tighter, so `open AND mine OR urgent` lets in urgent tickets that are closed.",
      caughtBy: "keeps an OR from escaping the other conditions",
      edits: [
        {
          file: "query.ts",
          find: '`(${group.map(compare).join(" OR ") || "0"})`',
          replace: 'group.map(compare).join(" OR ") || "0"',
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "Why keep the parts as data, when each step could append its own clause to a string?",
      answer:
        "A string fixes the order: `where` could not follow `limit`. Nor could `buildCount` take the LIMIT and its bound value back out.",
    },
    {
      question:
        "A colleague writes `query.limit(10);` on a line of its own, and gets every row. Should steps change the builder instead?",
      answer:
        "Not here. A mutable builder suits one owner who builds once. A shared one needs a `clone()` at every reuse, and a forgotten one breaks someone else's screen.",
    },
  ],
} satisfies PatternLesson;
