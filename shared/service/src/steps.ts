import type { Action, Stage, Step } from "./definition.ts";
import { EarlySuccess } from "./plan.ts";
import type { Run } from "./run.ts";
import { runStage } from "./stage.ts";
import { afterCommit } from "./transactions/after-commit.ts";
import { asStep, currentTransaction } from "./transactions/current.ts";
import { abandoned } from "./transactions/refusals.ts";

/** What to make of the two ways in which a list of actions can end. */
export interface Ending<T> {
  readonly finished: (run: Run) => T;
  readonly threw: (error: unknown, run: Run) => T;
}

/** Runs actions in order, until one throws or succeeds early. */
export async function runActions<T>(
  actions: readonly Action[],
  run: Run,
  ending: Ending<T>,
): Promise<T> {
  const transaction = currentTransaction();
  try {
    // By index: in an async function, an iterator is allocated and kept across every await.
    for (let index = 0; ; index++) {
      // Thrown, not returned: a transaction must not commit half of its steps.
      if (run.isAbandoned?.()) throw abandoned();
      transaction?.assertAlive();
      const action = actions[index];
      if (!action || run.finished) return ending.finished(run);
      if (action.when && !(await action.when(run.context))) continue;

      if (action.kind === "stage") await enter(action, run);
      else if (action.kind === "afterCommit") await defer(action, run);
      else {
        try {
          const returned = transaction ? tracked(action, run) : action.run(run.context);
          run.set(action.name, isPromiseLike(returned) ? await returned : returned);
        } catch (thrown) {
          if (!(thrown instanceof EarlySuccess)) throw thrown;
          run.set(action.name, thrown.values);
          run.finished = true;
        }
      }
    }
  } catch (error) {
    return ending.threw(error, run);
  }
}

function tracked(step: Step, run: Run): Promise<unknown> {
  return asStep(() => step.run(run.context));
}

function enter(stage: Stage, run: Run): Promise<void> {
  const ending: Ending<void> = {
    finished(fork) {
      // No later step can set an output, so look for a missing one while a rollback is possible.
      if (fork.finished || run.plan.lastStages.has(stage)) fork.outputs();
    },
    threw(error) {
      throw error;
    },
  };
  return runStage(stage, run, (fork) => runActions(stage.actions, fork, ending));
}

function defer({ name, run: work }: Step, run: Run): Promise<void> {
  const { definition } = run.plan.contract;
  const { context } = currentTransaction() ? run.snapshot() : run;
  return afterCommit([{ name, definition, run: () => work(context) }]);
}

function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && "then" in value;
}
