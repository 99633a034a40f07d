import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The types `Stock`, `Gateway` and `Notifier` are exported.",
    why: "They tell another team what their own parts must do.",
    evidence: [{ exports: "Stock" }, { exports: "Gateway" }, { exports: "Notifier" }],
  },
] satisfies Rule[];
