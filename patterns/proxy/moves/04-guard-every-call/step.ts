import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Guard every call",
  reason: "A protection proxy: whoever holds the account gets the check, and cannot forget it.",
  passes: [
    "refuses a stranger on every method",
    "refuses the next call once a role has been taken away",
    "loads nothing for a refused call",
  ],
  finished: ["src/guarded-account.ts", "src/open-account.ts"],
  hints: [
    "Which must come first, the check or the load?",
    "Write a second `Account` that wraps the first. Each method runs the check, and then passes the call on.",
    '`await this.#check("withdraw", [cents]); return this.#account.withdraw(cents);`. `openAccount` puts the guard outside the lazy account.',
  ],
} satisfies Move;
