import {
  type Files,
  type Lesson,
  startOf,
  type Step,
  stepAt,
  under,
} from "@pattern-katas/lesson/model";
import { Program } from "./code/program.ts";
import { CALLS_FILE, filesForCalls } from "./design/calls.ts";
import { NO_REVIEW, type Review, review } from "./design/review.ts";
import { filesForUses, separateUses } from "./design/uses.ts";
import type { Failure } from "./failure.ts";
import { readRun, type TestOutcome } from "./failures/run.ts";
import { sparingTheCode } from "./failures/stopped.ts";
import type { Printed, Runner } from "./runner.ts";
import type { Source } from "./source.ts";

export interface Verdict extends Omit<Review, "findings"> {
  readonly lesson: Lesson;
  readonly step: Step;
  readonly done: boolean;
  /** Tests and types pass, so whatever stands in the way is a design rule. */
  readonly works: boolean;
  /** The code went past this move, and meets the whole change request. */
  readonly finished: boolean;
  readonly failures: readonly Failure[];
  readonly tests: readonly TestOutcome[];
  /** The code that was judged. */
  readonly source: Source;
  /** What that code printed. */
  readonly output: readonly Printed[];
}

/** The code against the lesson's own tests for the step, the type checker, and then the rules. */
export async function judge(
  lesson: Lesson,
  step: Step,
  source: Source,
  runner: Runner,
  signal?: AbortSignal,
): Promise<Verdict> {
  const verdict = await judgeStep(lesson, step, source, runner, signal);
  const { challenge } = lesson;
  if (!challenge || verdict.done || !verdict.works || isUntouched(verdict)) return verdict;

  // A move's rules describe one way there. Whoever has arrived by another is not sent back.
  const whole = await judgeStep(challenge, stepAt(challenge, 1), source, runner, signal);
  return whole.done ? { ...whole, lesson, step, finished: true } : verdict;
}

/** Whether going on from this verdict finishes the lesson. */
export function endsLesson({ lesson, step, finished }: Verdict): boolean {
  return finished || step.number === lesson.slugs.length;
}

function isUntouched({ lesson, step, source }: Verdict): boolean {
  const start = under("src", startOf(lesson, step));
  return [...start].every(([path, text]) => source.files.get(path) === text);
}

async function judgeStep(
  lesson: Lesson,
  step: Step,
  source: Source,
  runner: Runner,
  signal?: AbortSignal,
): Promise<Verdict> {
  const notYet = { done: false, works: false, finished: false };
  const unjudged = { lesson, step, source, ...NO_REVIEW, ...notYet };
  if (source.faults.length > 0) {
    return { ...unjudged, failures: source.faults, tests: [], output: [] };
  }

  const files: Files = new Map([...source.files, ...under("test", step.files)]);
  const testFiles = [...files.keys()]
    .filter((path) => /^test\/.*\.test\.ts$/.test(path))
    .toSorted();
  const program = new Program(source.files);
  const forCalls = filesForCalls(step, files, program);
  const whole = await runner.run(
    new Map([...files, ...forCalls, ...filesForUses(step)]),
    forCalls.size > 0 ? [...testFiles, CALLS_FILE] : testFiles,
    signal,
  );
  const { run, refusedUses } = separateUses(step, whole);

  const { tests, failures } = readRun(run, testFiles, { program, solution: step.files });
  const tested = { ...unjudged, tests, failures, output: run.output };
  if (failures.length > 0) return { ...tested, failures: sparingTheCode(failures, run) };

  const start = step.number > 0 ? startOf(lesson, step) : step.files;
  const calls = run.files.find(({ path }) => path === CALLS_FILE);
  const { findings, ...rest } = review(step, start, program, calls, refusedUses);
  const done = findings.length === 0;
  return { ...tested, ...rest, works: true, done, failures: sparingTheCode(findings, run) };
}
