import { applyTrap, type Lesson, LessonError, startOf } from "@pattern-katas/lesson";
import type { Files, Step, Trap } from "@pattern-katas/lesson";
import { fingerprintCode, suppressionsIn } from "../practice-folder/source.ts";
import type { Failure } from "../runner/protocol.ts";
import { failuresOf, type Report, type Runner } from "../runner/runner.ts";

/** Runs each step's start, solution and traps exactly as a learner's code would be run. */
export async function checkSteps(
  lesson: Lesson,
  runner: Runner,
  onProgress: (doing: string) => void,
): Promise<string[]> {
  const faults: string[] = [];
  let earlierTests: string[] = [];

  for (const step of lesson.steps) {
    const isPattern = lesson.kind === "pattern";
    const label = isPattern ? ["naive", "refactored"][step.number] : `step ${step.number}`;
    const found: string[] = [];
    onProgress(`${label}`);

    const solved = await runner.run(step.files);
    const failures = [...failuresOf(solved), ...suppressionsInCode(step.files)];
    found.push(...failures.map((failure) => `the solution fails: ${describe(failure)}`));
    if (solved.tests.length + failures.length === 0) found.push("it has no tests. Add some.");

    const tests = solved.tests.map(({ name }) => name);
    if (failures.length === 0) {
      const dropped = earlierTests.filter((name) => ![...tests, ...step.retires].includes(name));
      found.push(
        ...dropped.map(
          (name) => `it drops the test "${name}". Keep it, or list it in \`retires\`.`,
        ),
      );
    }
    earlierTests = tests;

    if (step.number > 0) {
      const start = startOf(lesson, step);
      const report = await runner.run(start);
      found.push(...(isPattern ? naiveFaults(report) : startFaults(step, start, report)));
    }
    for (const trap of step.traps) {
      onProgress(`${label}, trap "${trap.title}"`);
      found.push(...(await trapFaults(step, trap, runner)));
    }
    faults.push(...found.map((fault) => `${label}: ${fault}`));
  }
  return faults;
}

export function describe({ name, message, at }: Failure): string {
  return `${name}: ${message}${at ? ` (${at})` : ""}`;
}

function suppressionsInCode(files: Files): Failure[] {
  return [...files].flatMap(([path, text]) =>
    path.startsWith("src/") ? suppressionsIn(path, text) : [],
  );
}

function startFaults(step: Step, start: Files, report: Report): string[] {
  const failures = failuresOf(report);
  if (!step.tidy) {
    return failures.length > 0
      ? []
      : ["the start already passes. Add a goal test, or mark the step `tidy: true`."];
  }
  if (fingerprintCode(start) === fingerprintCode(step.files)) {
    return ["it is a tidy-up that changes no code."];
  }
  return failures.map((failure) => `it is marked tidy, but its start fails: ${describe(failure)}`);
}

/** Each change test must fail for itself, so that the learner sees the list of what to do. */
function naiveFaults({ tests, problems }: Report): string[] {
  if (problems.length > 0) {
    return problems.map((problem) => `the change tests cannot run on naive: ${describe(problem)}`);
  }
  return tests
    .filter(({ file, failure }) => file === "test/change.test.ts" && !failure)
    .map(
      ({ name }) => `the start already passes the change test "${name}". Make it a behaviour test.`,
    );
}

async function trapFaults(step: Step, trap: Trap, runner: Runner): Promise<string[]> {
  let files: Files;
  try {
    files = applyTrap(step.files, trap);
  } catch (error) {
    if (error instanceof LessonError) return [error.message];
    throw error;
  }

  const { tests, problems } = await runner.run(files);
  const failed = tests.filter((test) => test.failure).map(({ name }) => name);
  // A mistake that the compiler stops is no trap.
  const blocker = problems.find(({ name }) => tests.length === 0 || name.startsWith("type error"));
  if (blocker) return [`trap "${trap.title}" must compile and run: ${describe(blocker)}`];
  if (failed.includes(trap.caughtBy)) return [];

  const instead =
    failed.length > 0 ? `These fail instead: ${failed.join("; ")}.` : "No test fails.";
  return [`trap "${trap.title}" is not caught by "${trap.caughtBy}". ${instead}`];
}
