import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Lesson, startOf, type Step, under } from "@pattern-katas/lesson";
import type { Failure } from "../runner/protocol.ts";
import { failuresOf, type Runner } from "../runner/runner.ts";
import type { Practice } from "./practice.ts";
import { readProgress } from "./progress.ts";
import { filesBelow, fingerprintCode, readSource, type Source } from "./source.ts";

export interface Verdict {
  readonly lesson: Lesson;
  readonly step: Step;
  readonly done: boolean;
  readonly failures: readonly Failure[];
  readonly passed: number;
  /** The code that was judged. */
  readonly source: Source;
  /** What that code printed. */
  readonly output: string;
  /** Tests whose copy in the folder is missing or edited, and so is not what ran. */
  readonly alteredTests: readonly string[];
}

/** The learner's `src/` against the lesson's own tests for the step they are on. */
export async function judge(
  { dir, lesson, step, progress }: Practice,
  runner: Runner,
  signal?: AbortSignal,
): Promise<Verdict> {
  const source = readSource(dir);
  const tests = under("test", step.files);
  const copies = filesBelow(dir, "test");
  const alteredTests = [...tests]
    .filter(
      ([path, text]) =>
        !copies.includes(path) ||
        readFileSync(join(dir, path), "utf8").replaceAll("\r\n", "\n") !== text,
    )
    .map(([path]) => path);

  const report =
    source.faults.length > 0
      ? { tests: [], problems: source.faults, output: "" }
      : await runner.run(new Map([...source.files, ...tests]), signal);
  const failures = failuresOf(report);

  const unchanged = [progress.arrivedWith, fingerprintCode(startOf(lesson, step))];
  if (step.tidy && failures.length === 0 && unchanged.includes(fingerprintCode(source.files))) {
    failures.push({
      name: "the code has not changed yet",
      message: "No test can see this move. Make it as the brief says, and keep the tests passing.",
    });
  }

  const passed = report.tests.filter((test) => !test.failure).length;
  const done = failures.length === 0;
  return { lesson, step, done, failures, passed, source, output: report.output, alteredTests };
}

/** False if the code has been saved, or the learner has moved, since the verdict's run began. */
export function isCurrent({ step, source }: Verdict, { dir }: { dir: string }): boolean {
  const serialise = ({ files, faults }: Source) => JSON.stringify([[...files], faults]);
  return readProgress(dir)?.step === step.slug && serialise(readSource(dir)) === serialise(source);
}

/** The public shape, for `--json`. */
export function verdictJson({ lesson, step, done, failures }: Verdict): string {
  return JSON.stringify({
    lesson: lesson.id,
    step: step.number,
    steps: lesson.slugs.length,
    done,
    failures: failures.map(({ name, message, at }) => ({
      name,
      message: at ? `${message} (${at})` : message,
    })),
  });
}
