import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Read the time from a request",
  reason: "The routes only turn text into a `Date`. The model already has the rules.",
  hints: [
    "`create` already refuses a time that has passed. What can go wrong before there is a `Date`?",
    "Refuse an `at` that is not a string, or not a real time. `new Date` alone reads 30 February as a day in March.",
    "For the one format that you need, `new Date(at).toJSON() === at` is the whole check. Pass the `Date` to `create`.",
  ],
} satisfies Move;
