import { Attempt, notAwaited } from "./attempt.ts";
import type { Stage } from "./definition.ts";
import type { Run } from "./run.ts";
import { afterCommit, afterCommitError } from "./transactions/after-commit.ts";
import { abandoned } from "./transactions/refusals.ts";
import { beginsFromHere } from "./transactions/transaction.ts";

/** Runs `steps` on a fork of the call, which the call takes over only if the stage commits. */
export async function runStage(stage: Stage, run: Run, steps: (fork: Run) => Promise<void>) {
  const { definition } = run.plan.contract;
  const { wrap, rollback, transactional = wrap !== undefined } = stage;
  const setting = { transactional, steps, beganInWrap: beginsFromHere() };
  // A step may change an attribute in place, and only a wrapper can ask for another attempt.
  const before = wrap ? run.snapshot() : run;
  let latest: Attempt | undefined;
  let ended = false;

  function attempt(): Promise<void> {
    if (ended) return refuse();
    const current = new Attempt(latest ? before.snapshot() : run.fork(), setting, latest);
    // A wrapper with a time limit gives up, or tries again, while a step is still going.
    current.fork.isAbandoned = () => current.givenUp || run.isAbandoned?.() === true;
    latest = current;
    return current.done;
  }

  let kept;
  try {
    await (wrap ? wrap(attempt, run.context) : attempt());
    ended = true;
    if (!latest?.settled) throw notAwaited(run);
    kept = await latest.keep();
  } catch (error) {
    ended = true;
    const committed = await latest?.giveUp();
    if (committed) {
      // Too late to report a failure: the rows are there.
      await afterCommit(committed.takeWork(), definition);
      throw afterCommitError(definition, "wrap", [error]);
    }
    await rollback?.(error, (latest?.fork ?? run).context);
    throw error;
  }
  run.adopt(kept.fork);
  await afterCommit(kept.takeWork(), definition);
}

/** The answer to a `run()` that comes after the stage has ended, and that nobody may be awaiting. */
function refuse(): Promise<never> {
  const refusal = Promise.reject(abandoned());
  refusal.catch(() => {});
  return refusal;
}
