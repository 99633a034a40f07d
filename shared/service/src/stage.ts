import { afterCommit, inScope, type Work } from "./commit-scope.ts";
import type { Stage } from "./definition.ts";
import { DefinitionError } from "./errors.ts";
import type { Run } from "./run.ts";

/** One go at a stage's steps. A wrapper that retries makes several, and only the last counts. */
interface Attempt {
  readonly fork: Run;
  readonly work: Promise<readonly Work[]>;
  settled: boolean;
}

/** Runs `steps` on a fork of the call, which the call takes over only if the stage commits. */
export async function runStage(stage: Stage, run: Run, steps: (fork: Run) => Promise<void>) {
  const { definition } = run.plan.contract;
  const { wrap, rollback, transactional = wrap !== undefined } = stage;
  let latest: Attempt | undefined;
  let ended = false;

  function attempt(): Promise<void> {
    const fork = run.fork();
    // On the next tick, so that the fork can be abandoned from its first step on.
    const work = Promise.resolve().then(() =>
      transactional ? inScope(() => steps(fork)) : steps(fork).then(() => []),
    );
    const current: Attempt = { fork, work, settled: false };
    latest = current;
    // A wrapper with a time limit gives up, or tries again, while a step is still going.
    fork.isAbandoned = () => ended || latest !== current || run.isAbandoned?.() === true;
    const done = work.finally(() => (current.settled = true)).then(() => {});
    // A wrapper that drops this promise must not bring the process down.
    done.catch(() => {});
    return done;
  }

  let work;
  try {
    await (wrap ? wrap(attempt, run.context) : attempt());
    if (!latest?.settled) {
      throw new DefinitionError(definition.name, "A stage's wrap must call run() and await it.");
    }
    // Rejects again if the wrapper swallowed the error: the steps failed, so the stage did.
    work = await latest.work;
    run.context = latest.fork.context;
    run.finished = latest.fork.finished;
  } catch (error) {
    ended = true;
    await rollback?.(error, (latest?.fork ?? run).context);
    throw error;
  }
  await afterCommit(definition, work);
}
