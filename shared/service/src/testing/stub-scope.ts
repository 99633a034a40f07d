// vitest's "current test" is the one that started last, which among concurrent tests may be any.
import { AsyncLocalStorage } from "node:async_hooks";
import { aroundEach, onTestFinished, type RunnerTask, type TestContext, TestRunner } from "vitest";

const concurrentTests = new AsyncLocalStorage<TestContext>();

try {
  aroundEach((runTest, context) =>
    context.task.concurrent ? concurrentTests.run(context, runTest) : runTest(),
  );
} catch {
  // Imported where vitest takes no hook. `untilTestEnds` does without one.
}

/**
 * Calls `undo` when the test that is running this code ends. Returns a function that says whether
 * a later call may see what that test has set up.
 */
export function untilTestEnds(undo: () => void): () => boolean {
  const own = concurrentTests.getStore();
  if (own) {
    own.onTestFinished(undo);
    return () => (concurrentTests.getStore() ?? own) === own;
  }
  const current = TestRunner.getCurrentTest();
  if (current?.concurrent) {
    // With `isolate: false`, only the first file gets the hook. Any running test may be the one.
    const suspects = new Set(runningTests(current.file));
    for (const test of suspects) {
      test.onTestFinished(() => {
        suspects.delete(test);
        if (suspects.size === 0) undo();
      });
    }
  } else onTestFinished(undo);
  return () => true;
}

function runningTests(task: RunnerTask): TestContext[] {
  if (task.type === "suite") return task.tasks.flatMap(runningTests);
  return task.result?.state === "run" ? [task.context] : [];
}
