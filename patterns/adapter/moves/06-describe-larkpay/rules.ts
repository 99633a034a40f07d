import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `LarkpayClient` is exported.",
    why: "It says how little of the vendor's library the shop depends on.",
    evidence: [{ exports: "LarkpayClient" }],
  },
] satisfies Rule[];
