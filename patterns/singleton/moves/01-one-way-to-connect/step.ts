import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Connect in one place",
  reason: "Only code that makes every connection can decide to make just one.",
  refactoring: "Replace Constructor with Factory Function",
  hints: [
    "Which expression is written twice?",
    "Give `connect(await loadConfig())` a name, and call it in both places.",
    "`static async open() { return new Printer(await connect(await loadConfig())); }`, or a function that returns the connection itself.",
  ],
} satisfies Move;
