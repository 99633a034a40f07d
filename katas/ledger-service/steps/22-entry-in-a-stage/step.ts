import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Put the step in a stage",
  reason:
    "A stage says which steps share a transaction, and a failure in any of them rolls it back.",
  hints: [
    "The step itself does not change. Only its place does.",
    "Move `.step(…)` into the stage's second argument. Give the first argument a name, since two more services will need it.",
    '`const inTransaction = { wrap: (run: () => Promise<void>, { deps }: { deps: Deps }) => transaction(deps.db, run) };`, then `.stage(inTransaction, (stage) => stage.step("book", …))`.',
  ],
} satisfies KataStep;
