import { readEvidence, startOf, type Step, stepAt } from "@pattern-katas/lesson";
import { solutionFaults, startFaults } from "./steps.ts";
import { describe, type Trial, verdictOn } from "./trial.ts";

const [FEWEST, MOST] = [3, 8];

export const NO_MOVES = `it has no moves/. Add ${FEWEST} to ${MOST}, as \`kata new pattern\` lays them out.`;

/** Proves each move of a guided pattern: not yet before it, and done after it and ever after. */
export async function checkMoves(trial: Trial): Promise<string[]> {
  const { lesson, onProgress } = trial;
  const moves = lesson.steps.slice(1);
  const faults: string[] = [];
  if (moves.length < FEWEST || moves.length > MOST) {
    faults.push(`it has ${moves.length} in moves/. A pattern has ${FEWEST} to ${MOST}.`);
  }

  // With no challenge to fall back on, each move has to stand by its own tests and rules.
  const alone = { ...trial, lesson: { ...lesson, challenge: undefined } };
  for (const move of moves) {
    onProgress(`move ${move.number}`);
    const solved = await verdictOn(
      alone,
      withRulesOf(moves.slice(0, move.number), move),
      move.files,
    );
    const start = await verdictOn(alone, move, startOf(lesson, move));
    const found = [...solutionFaults(solved), ...startFaults(start)];
    faults.push(...found.map((fault) => `move ${move.number}: ${fault}`));
  }

  const challenge = lesson.challenge ?? lesson;
  for (const { title, files } of readEvidence(challenge, stepAt(challenge, 1)).sound) {
    const { failures } = await verdictOn(trial, stepAt(lesson, 1), files);
    faults.push(...failures.map((it) => `move 1 sends evidence/${title} back: ${describe(it)}`));
  }
  return faults;
}

/** A learner may make two moves at once, so a later move must not break an earlier one's rules. */
function withRulesOf(moves: readonly Step[], move: Step): Step {
  return {
    ...move,
    rules: moves.flatMap(({ rules, number }) =>
      rules.map((rule) => ({ ...rule, name: `${rule.name} (a rule of move ${number})` })),
    ),
    ruleFiles: new Map(moves.flatMap(({ ruleFiles }) => [...ruleFiles])),
  };
}
