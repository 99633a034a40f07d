import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the retry loop",
  reason: "One attempt is now a function, which other functions can wrap.",
  refactoring: "Extract Function",
  finished: ["src/carrier.ts"],
  hints: [
    "Which two expressions in the loop know about the carrier?",
    "Make both of them parameters: the call, and the test of the error.",
    "`quote` returns `retry({ attempts: 3, shouldRetry }, () => carrier.quote(parcel))`.",
  ],
} satisfies Move;
