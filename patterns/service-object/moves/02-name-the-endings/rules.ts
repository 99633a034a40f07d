import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `SignUpResult` is exported.",
    why: "The job has to report which rows it skipped, and why.",
    evidence: [{ exports: "SignUpResult" }],
  },
] satisfies Rule[];
