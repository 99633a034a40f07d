import type { TestCase, TestRunResult } from "vitest/node";
import type { Failure, Results, TestOutcome } from "./protocol.ts";
import { readError, type ReportedError } from "./reported-error.ts";

/** Nothing passes by default: a test that was skipped, or a file that did not report, fails. */
export function outcomesOf(
  { testModules, unhandledErrors }: TestRunResult,
  testFiles: readonly string[],
  root: string,
): Results {
  const tests: TestOutcome[] = [];
  const problems = unhandledErrors.map((error) => describe("an error that nothing caught", error));

  function describe(name: string, error: unknown): Failure {
    const parsed = readError(error);
    const frame = parsed.stacks.find(({ file }) => /^\/(src|test)\//.test(file.replace(root, "")));
    const message = summarise(parsed).replaceAll(`${root}/`, "");
    return { name, message, at: frame && `${frame.file.slice(root.length + 1)}:${frame.line}` };
  }

  for (const file of testFiles) {
    const module = testModules.find(({ moduleId }) => moduleId === `${root}/${file}`);
    const cases = [...(module?.children.allTests() ?? [])];
    const errors = module
      ? [module, ...module.children.allSuites()].flatMap((suite) => suite.errors())
      : [];
    problems.push(...errors.map((error) => describe("the code does not load", error)));
    if (errors.length > 0) continue;
    if (cases.length === 0) problems.push({ name: file, message: "None of its tests ran." });

    for (const test of cases) {
      const { state, errors: [error] = [] } = test.result();
      const failure =
        state === "passed"
          ? undefined
          : describe(test.name, error ?? { message: "The test did not finish." });
      tests.push({ file, suite: outermostSuite(test), name: test.name, failure });
    }
  }

  // Every test file loads the same source, so each reports the same fault in it.
  const distinct = new Map(problems.map((problem) => [problem.message, problem]));
  return { tests, problems: [...distinct.values()] };
}

function outermostSuite(test: TestCase): string {
  let name = "";
  for (let suite = test.parent; suite.type === "suite"; suite = suite.parent) name = suite.name;
  return name;
}

function summarise(error: ReportedError): string {
  const { name = "Error", message = "Something that is not an Error was thrown." } = error;
  const comparison = /^(.*?)expected .* to (?:be|(?:deeply |strictly )?equal) /.exec(message);
  const isPlainComparison = comparison && !/ not | to be (called|[a-z]+ [a-z]+ )/.test(message);
  if (isPlainComparison && error.expected !== undefined && error.actual !== undefined) {
    return `${comparison[1]}expected ${oneLine(error.expected)}, got ${oneLine(error.actual)}`;
  }
  const plain = message
    .replace(/\(0 ?, ?__vite_ssr_import_\d+__\.(\w+)\)/g, "$1")
    .replace(/__vite_ssr_import_\d+__\./g, "");
  return oneLine(name === "AssertionError" || name === "Error" ? plain : `${name}: ${plain}`);
}

function oneLine(value: string): string {
  const line = value.replace(/,\n\s*([\]}])/g, " $1").replace(/\n\s*/g, " ");
  return line.length > 240 ? `${line.slice(0, 239)}…` : line;
}
