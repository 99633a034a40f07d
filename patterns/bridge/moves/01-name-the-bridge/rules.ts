import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The types `Message` and `Channel` are exported.",
    why: "They are all that the author of an alert and the author of a channel will share.",
    evidence: [{ exports: "Message" }, { exports: "Channel" }],
  },
] satisfies Rule[];
