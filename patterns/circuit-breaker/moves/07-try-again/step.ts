import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let one trial through",
  reason: "The half-open state finds out whether the carrier is back, at the cost of one call.",
  passes: [
    "lets one trial through after 30 seconds, and refuses others while it runs",
    "closes after a good trial, and forgets the old failures",
    "opens for another 30 seconds after a failed trial",
  ],
  finished: ["src/index.ts"],
  hints: [
    "There are now three states. What does each need to remember?",
    "Closed has a count, open has a time, and half-open has nothing. No timer is needed: compare `clock.now()` when a call arrives.",
    "Before a call: if open and the time is up, become half-open and go on; otherwise throw unless closed. After a trial, become open or closed.",
  ],
} satisfies Move;
