import type { FileResult, TestResult, Thrown } from "@pattern-katas/judge/runner";
import { text } from "@pattern-katas/judge/running";
import type { RunnerTask, RunnerTestFile } from "vitest";

/** vitest's account of a file, in the judge's terms. */
export function outcomeOf(
  path: string,
  file: RunnerTestFile,
  read: (error: unknown) => Thrown,
): FileResult {
  const errors = (file.result?.errors ?? []).map(read);
  const tests: TestResult[] = [];

  function visit(task: RunnerTask, outermost: string | undefined): void {
    const thrown = (task.result?.errors ?? []).map(read);
    if (task.type === "suite") {
      errors.push(...thrown);
      for (const inner of task.tasks) visit(inner, outermost ?? task.name);
      return;
    }
    tests.push({
      suite: outermost ?? "",
      name: task.name,
      passed: task.result?.state === "pass",
      error: thrown[0],
      note: text(task.meta, "kata"),
    });
  }
  for (const task of file.tasks) visit(task, undefined);
  return { path, errors, tests };
}
