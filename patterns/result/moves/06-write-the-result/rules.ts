import type { Call, Rule } from "@pattern-katas/lesson";

const which = {
  success: (value: unknown) => `success ${String(value)}`,
  failure: (error: unknown) => `failure ${String(error)}`,
};

const matches: Call = {
  label: "`match`",
  run: (code) =>
    code.success(0).match(which) === "success 0" &&
    code.failure(null).match(which) === "failure null",
};

export default [
  {
    name: "`match` tells a `success` from a `failure`, whatever they hold.",
    why: "A card that is spent down to 0 is still a success.",
    evidence: [
      { exports: "success" },
      { exports: "failure" },
      {
        holds: matches,
        otherwise: "`success(0)` or `failure(null)` did not return the answer of its own callback.",
      },
    ],
  },
] satisfies Rule[];
