import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`makeAll` leaves the album to `runBatch`.",
    why: "Failure and cancelling will need state that lasts for one album.",
    evidence: [
      { exports: "runBatch" },
      {
        written: /\brunBatch\(/,
        what: "a call of `runBatch`",
        under: "createThumbnailer",
        atLeast: 1,
      },
    ],
  },
] satisfies Rule[];
