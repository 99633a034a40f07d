import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The types `Room` and `Participant` are exported.",
    why: "A bot is about to join, and it is not a `Member`.",
    evidence: [{ exports: "Room" }, { exports: "Participant" }],
  },
] satisfies Rule[];
