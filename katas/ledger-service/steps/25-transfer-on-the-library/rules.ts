import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`transfer` calls `Transfer`, which calls `RecordEntry`.",
    why: "Otherwise there are two ways to make a transfer, and only one is on the library.",
    evidence: [
      { written: /\bTransfer\b/, what: "a call of `Transfer`", under: "transfer", atLeast: 1 },
      {
        written: /\bRecordEntry\b/,
        what: "a call of `RecordEntry`",
        under: "Transfer",
        atLeast: 1,
      },
      {
        written: /(sendNotice\([\w.]+, |notify\()\{(?!\.\.\.)/,
        what: "a notice being put together",
        atMost: 1,
      },
    ],
  },
  {
    name: "`attempt` and `orThrow` are deleted.",
    why: "`call` and `callOrThrow` do their work, and the next programmer should not have to choose.",
    evidence: [
      {
        written: /function (attempt|orThrow)\(|const (attempt|orThrow) = (async )?\(/,
        what: "`attempt` or `orThrow`",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
