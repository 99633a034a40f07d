// What is said about a verdict as a whole, wherever it is shown.
import type { Lesson, Step } from "@pattern-katas/lesson/model";
import { plural } from "./failure.ts";
import type { Verdict } from "./judge.ts";

export function stepLabel(lesson: Lesson, step: Step): string {
  return `Step ${step.number} of ${lesson.slugs.length}`;
}

export function headlineOf({ lesson, step, done, works, finished, tests }: Verdict) {
  const passing = `Types and ${plural(tests.length, "test")} pass`;
  const design = step.rules.length > 0 ? ", and the design holds" : "";
  const ahead = finished ? " Your code already meets the whole change request." : "";
  return {
    outcome: `${stepLabel(lesson, step)}: ${done ? "done" : "not yet"}.`,
    detail: done ? `${passing}${design}.${ahead}` : works ? `${passing}. Now the design:` : "",
  };
}

/** Follows the findings. `action` is how to overrule them here, such as "run `kata next --anyway`". */
export function overrulingOf(action: string): string {
  return `A rule can be wrong. If you disagree, ${action} to keep your code and go on.`;
}

/** The public shape, for `--json`. */
export function verdictJson({ lesson, step, done, finished, failures, remarks }: Verdict): string {
  const overruling = overrulingOf("run `kata next --anyway`");
  const located = ({ message, at }: { message: string; at?: string }) =>
    at ? `${message} (${at})` : message;
  return JSON.stringify({
    lesson: lesson.id,
    step: step.number,
    steps: lesson.slugs.length,
    done,
    failures: failures.map(({ kind, name, message, at }) => ({
      name,
      message: located({ message: kind === "design" ? `${message} ${overruling}` : message, at }),
    })),
    ...(finished && { finished }),
    ...(remarks.length > 0 && { remarks: remarks.map(located) }),
  });
}
