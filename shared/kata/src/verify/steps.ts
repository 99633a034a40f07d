import type { Verdict } from "@pattern-katas/judge";
import { applyTrap, type Files, LessonError, startOf } from "@pattern-katas/lesson";
import type { Step, Trap } from "@pattern-katas/lesson";
import { describe, type Trial, verdictOn } from "./trial.ts";

/** Judges each step's solution, start and traps. */
export async function checkSteps(trial: Trial): Promise<string[]> {
  const { lesson, onProgress } = trial;
  const faults: string[] = [];
  let earlierTests: string[] = [];

  for (const step of lesson.steps) {
    const isPattern = lesson.kind === "pattern";
    const label = isPattern ? ["naive", "refactored"][step.number] : `step ${step.number}`;
    onProgress(`${label}`);

    const solved = await verdictOn(trial, step, step.files);
    const found = solutionFaults(solved);
    const tests = solved.tests.map(({ name }) => name);
    if (solved.works) {
      const dropped = earlierTests.filter((name) => ![...tests, ...step.retires].includes(name));
      found.push(
        ...dropped.map(
          (name) => `it drops the test "${name}". Keep it, or list it in \`retires\`.`,
        ),
      );
    }
    earlierTests = tests;

    if (step.number > 0) {
      const start = await verdictOn(trial, step, startOf(lesson, step));
      found.push(...(isPattern ? naiveFaults(start) : startFaults(start)));
      if (step.ruleFiles.size === 0) found.push("it has no design rules. Add a rules.ts.");
    }
    for (const trap of step.traps) {
      onProgress(`${label}, trap "${trap.title}"`);
      found.push(...(await trapFaults(trial, step, trap)));
    }
    faults.push(...found.map((fault) => `${label}: ${fault}`));
  }
  return faults;
}

export function solutionFaults({ failures, tests, idleCalls }: Verdict): string[] {
  if (tests.length + failures.length === 0) return ["it has no tests. Add some."];
  return [
    ...failures.map((failure) => `the solution fails: ${describe(failure)}`),
    ...idleCalls.map(
      (label) => `the call ${label} points at none of the solution, so it proves nothing. Mend it.`,
    ),
  ];
}

export function startFaults({ step, done, works, failures }: Verdict): string[] {
  if (done) return ["the start already passes. Add a test or a design rule that it fails."];
  if (!step.tidy || works) return [];
  return failures.map((failure) => `it is marked tidy, but its start fails: ${describe(failure)}`);
}

/** Each change test must fail for itself, so that the learner sees the list of what to do. */
function naiveFaults({ tests, failures }: Verdict): string[] {
  const problems = failures.filter(({ kind }) => kind !== "test" && kind !== "design");
  if (problems.length > 0) {
    return problems.map((problem) => `the change tests cannot run on naive: ${describe(problem)}`);
  }
  return tests
    .filter(({ file, passed }) => file === "test/change.test.ts" && passed)
    .map(
      ({ name }) => `the start already passes the change test "${name}". Make it a behaviour test.`,
    );
}

async function trapFaults(trial: Trial, step: Step, trap: Trap): Promise<string[]> {
  let files: Files;
  try {
    files = applyTrap(step.files, trap);
  } catch (error) {
    if (error instanceof LessonError) return [error.message];
    throw error;
  }

  const { tests, failures } = await verdictOn(trial, step, files);
  const failed = tests.filter(({ passed }) => !passed).map(({ name }) => name);
  // A mistake that the type checker stops is no trap.
  const blocker = failures.find(({ kind }) => tests.length === 0 || kind === "type");
  if (blocker) return [`trap "${trap.title}" must compile and run: ${describe(blocker)}`];
  if (failed.includes(trap.caughtBy)) return [];

  const instead =
    failed.length > 0 ? `These fail instead: ${failed.join("; ")}.` : "No test fails.";
  return [`trap "${trap.title}" is not caught by "${trap.caughtBy}". ${instead}`];
}
