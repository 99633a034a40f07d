import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The console leaves the checks on ids to a directory.",
    why: "The commands will need those checks too, when they run and when they undo.",
    evidence: [
      { written: /is taken/, what: "the check that an id is free", in: "AdminConsole", atMost: 0 },
    ],
  },
] satisfies Rule[];
