import type { FileResult, TestResult } from "@pattern-katas/judge/runner";
import type { TestCase, TestRunResult } from "vitest/node";
import type { Results } from "./protocol.ts";
import { readError } from "./reported-error.ts";

/** vitest's account of a run, in the judge's terms. */
export function outcomesOf(
  { testModules, unhandledErrors }: TestRunResult,
  root: string,
): Pick<Results, "files" | "strayErrors"> {
  const files = testModules.map((module): FileResult => ({
    path: module.moduleId.slice(root.length + 1),
    errors: [module, ...module.children.allSuites()]
      .flatMap((suite) => suite.errors())
      .map((error) => readError(error, root)),
    tests: [...module.children.allTests()].map((test) => resultOf(test, root)),
  }));
  return { files, strayErrors: unhandledErrors.map((error) => readError(error, root)) };
}

function resultOf(test: TestCase, root: string): TestResult {
  const { state, errors: [error] = [] } = test.result();
  const note: unknown = Reflect.get(test.meta(), "kata");
  return {
    suite: outermostSuite(test),
    name: test.name,
    passed: state === "passed",
    error: error && readError(error, root),
    note: typeof note === "string" ? note : undefined,
  };
}

function outermostSuite(test: TestCase): string {
  let name = "";
  for (let suite = test.parent; suite.type === "suite"; suite = suite.parent) name = suite.name;
  return name;
}
