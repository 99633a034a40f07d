import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Load on first use",
  reason:
    "A virtual proxy: it is an `Account` at once, and the real one arrives when it is needed.",
  passes: [
    "serves code that knows only the Account interface",
    "loads on first use and only once, even when two calls come together",
  ],
  hints: [
    "Every method of `Account` returns a promise, so each can wait for the load.",
    "Write an object with the three methods. Each gets the real account, and calls the same method on it. Keep the promise of the load, not its result.",
    "`this.#loading ??= this.#load();`, and `balance` is `return (await this.#real()).balance();`.",
  ],
} satisfies Move;
