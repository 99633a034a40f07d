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
  const attempts: Attempt[] = [];

  function attempt(): Promise<void> {
    const fork = run.fork();
    const work = transactional ? inScope(() => steps(fork)) : steps(fork).then(() => []);
    const current = { fork, work, settled: false };
    attempts.push(current);
    const done = work.finally(() => (current.settled = true)).then(() => {});
    // A wrapper that drops this promise must not bring the process down.
    done.catch(() => {});
    return done;
  }

  let work;
  try {
    await (wrap ? wrap(attempt, run.context) : attempt());
    const last = attempts.at(-1);
    if (!last?.settled) {
      throw new DefinitionError(definition.name, "A stage's wrap must call run() and await it.");
    }
    // Rejects again if the wrapper swallowed the error: the steps failed, so the stage did.
    work = await last.work;
    run.context = last.fork.context;
    run.finished ||= last.fork.finished;
  } catch (error) {
    // A wrapper with a time limit gives up while a step is still going. No later step may start.
    for (const { fork } of attempts) fork.finished = true;
    await rollback?.(error, (attempts.at(-1)?.fork ?? run).context);
    throw error;
  }
  await afterCommit(definition, work);
}
