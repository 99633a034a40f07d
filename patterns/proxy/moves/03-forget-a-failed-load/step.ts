import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Forget a failed load",
  reason: "One busy moment on the mainframe no longer breaks the account for ever.",
  passes: ["tries again after a load has failed"],
  finished: ["src/lazy-account.ts", "src/account.ts"],
  hints: [
    "What does the proxy still hold after a failed load?",
    "Clear the stored promise when it rejects, and pass the error on.",
    "`this.#load().catch((error: unknown) => { this.#loading = undefined; throw error; })`",
  ],
} satisfies Move;
