import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `State` and the state `cancelled` are exported.",
    why: "Other teams will write states of their own, and lead them to this one.",
    evidence: [{ exports: "State" }, { exports: "cancelled" }],
  },
] satisfies Rule[];
