import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`OrderProcessor` builds neither a stock nor a notifier.",
    why: "A training till would take the shop's real stock, and write to real customers.",
    evidence: [
      {
        written: /new (FileStock|OutboxNotifier)\b/,
        what: "the shop's own files",
        under: "OrderProcessor",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
