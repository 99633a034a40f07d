import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Put the moves in a table",
  reason:
    "Whatever the table does not list is refused, so nobody has to think of every wrong move.",
  hints: [
    "One condition says whether a move is allowed, and three assignments say where it leads. A single look-up can answer both.",
    "Make an object with a row for each status, mapping actions to statuses. `perform` refuses when the look-up finds nothing, and otherwise assigns what it found.",
    '`{ draft: { submit: "submitted" }, submitted: { approve: "approved", reject: "rejected" }, approved: {}, rejected: {} }`. Check the row with `Object.hasOwn` before you read from it.',
  ],
  traps: [
    {
      title: "The table is trusted to hold only its rows",
      problem:
        'Every plain object has a `constructor`, so a request with that action "finds" a move and stores a function as the status.',
      caughtBy: "nextStatus finds no move for an unknown action, even one that every object has",
      edits: [
        {
          file: "transitions.ts",
          find: "Object.hasOwn(moves, action) ? moves[action] : undefined",
          replace: "moves[action]",
        },
      ],
    },
  ],
} satisfies KataStep;
