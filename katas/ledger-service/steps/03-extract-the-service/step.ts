import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Extract the service",
  reason: "Recording an entry is now a function that anything can call, rules and all.",
  hints: [
    "Between `readJson` and the last line, the handler uses `c` only to stop.",
    "Cut those lines into a function. Each stop becomes `return fail(…)`, and the end `return succeed({ entryId, balance })`.",
    "The handler is `respond(c, recordEntry(deps, c.var.userId, await readJson(c)), 201)`. Put the part that uses the database in a function of its own: a later step wraps it.",
  ],
  traps: [
    {
      title: "Another user's account is accepted",
      problem:
        "The token check stays behind in the web layer and looks like enough. It says who is calling, not whose account this is, so Ada can spend Ben's money.",
      caughtBy: "recordEntry refuses another user's account, whoever the input claims to be",
      edits: [{ file: "book.ts", find: "account?.userId !== userId", replace: "!account" }],
    },
  ],
} satisfies KataStep;
