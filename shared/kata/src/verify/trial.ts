import { type Failure, judge, type Runner, sourceOf, type Verdict } from "@pattern-katas/judge";
import { type Files, type Lesson, type Step, under } from "@pattern-katas/lesson";

/** One lesson's proofs, made exactly as a learner's code would be judged. */
export interface Trial {
  readonly lesson: Lesson;
  readonly runner: Runner;
  readonly onProgress: (doing: string) => void;
}

export function verdictOn({ lesson, runner }: Trial, step: Step, files: Files): Promise<Verdict> {
  return judge(lesson, step, sourceOf(under("src", files)), runner);
}

export function describe({ name, message, at }: Failure): string {
  return `${name.replace(/\.$/, "")}: ${message}${at ? ` (${at})` : ""}`;
}
