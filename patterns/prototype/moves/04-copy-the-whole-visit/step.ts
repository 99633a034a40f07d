import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Copy the whole visit",
  reason: "A new field on a visit reaches the copy, with no edit to `clone`.",
  hints: [
    "A spread keeps every field, but the two visits then share one list of parts.",
    "A visit is only data, so `structuredClone` can copy it at every depth.",
    "`this.visits.map((visit) => structuredClone(visit))`. Ours also reads `task` and `hours` by name, in case they are getters.",
  ],
} satisfies Move;
