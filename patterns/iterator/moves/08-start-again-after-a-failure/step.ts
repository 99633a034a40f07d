import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Start again after a failure",
  reason: "One failed request does not fail every later loop.",
  hints: [
    "What does the shared list hold, after a request has failed?",
    "Forget the shared cursor and pages as soon as a request fails. Loops that are already running keep theirs, and the last of them still closes it.",
    "`const fail = (error) => { if (current === walk) current = undefined; throw error; };`, passed to the `catch` of both requests.",
  ],
} satisfies Move;
