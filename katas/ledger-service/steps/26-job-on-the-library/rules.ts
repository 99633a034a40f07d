import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`runJobs` calls `RunJob`, which makes the transfer through `transfer` or `Transfer`.",
    why: "Otherwise there are two ways to run a job, and only one is on the library.",
    evidence: [
      { written: /\bRunJob\b/, what: "a call of `RunJob`", under: "runJobs", atLeast: 1 },
      { written: /\bTransfer\b/, what: "a call of `Transfer`", under: "RunJob", atLeast: 1 },
    ],
  },
  {
    name: "The code that held notices is deleted.",
    why: "`afterCommit` holds them for every caller.",
    evidence: [
      {
        written: /\.\.\.[\w.]+, notify\b/,
        what: "a copy of `deps` with another `notify`",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
