import { afterCommit } from "./commit-scope.ts";
import type { Action, Stage, Step } from "./definition.ts";
import { EarlySuccess } from "./plan.ts";
import type { Run } from "./run.ts";
import { runStage } from "./stage.ts";

/** Runs actions in order, until one throws or succeeds early. */
export async function runActions(actions: readonly Action[], run: Run): Promise<void> {
  // By index: in an async function, an iterator is allocated and kept across every await.
  for (let index = 0; ; index++) {
    // Thrown, not returned: a transaction must not commit half of its steps.
    if (run.isAbandoned?.()) throw new Error("The stage's wrap no longer waits for these steps.");
    const action = actions[index];
    if (!action || run.finished) return;
    if (action.when && !(await action.when(run.context))) continue;

    if (action.kind === "stage") await enter(action, run);
    else if (action.kind === "afterCommit") await defer(action, run);
    else {
      try {
        const returned = action.run(run.context);
        run.set(action.name, isPromiseLike(returned) ? await returned : returned);
      } catch (thrown) {
        if (!(thrown instanceof EarlySuccess)) throw thrown;
        run.set(action.name, thrown.values);
        run.finished = true;
      }
    }
  }
}

function enter(stage: Stage, run: Run): Promise<void> {
  return runStage(stage, run, async (fork) => {
    await runActions(stage.actions, fork);
    // No later step can set an output, so look for a missing one while a rollback is still possible.
    if (fork.finished || run.plan.lastStages.has(stage)) fork.outputs();
  });
}

function defer({ name, run: work }: Step, run: Run): Promise<void> {
  const { context } = run.fork();
  return afterCommit(run.plan.contract.definition, [{ name, run: () => work(context) }]);
}

function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && "then" in value;
}
