import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Send the old callers through the proxy",
  reason: "The three functions lose their checks, and there is one way into an account.",
  refactoring: "Replace Inline Code with Function Call",
  hints: [
    "Which lines of `payIn` does the proxy now do too?",
    "Delete the check and the load from each function. Only the call and the message remain.",
    "`await openAccount(bank, user, accountId).deposit(cents);`",
  ],
} satisfies Move;
