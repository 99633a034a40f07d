import type { Lesson, Step } from "@pattern-katas/lesson";
import { UsageError } from "../errors.ts";

/** `lowest` is 0 where the given code may be named, and 1 where there must be something to do. */
export function parseStep(lesson: Lesson, text: string, lowest: 0 | 1): Step {
  const step = /^\d+$/.test(text) ? lesson.steps[Number(text)] : undefined;
  if (step && step.number >= lowest) return step;
  throw new UsageError(
    `${lesson.id} has no step ${JSON.stringify(text)} to ${lowest ? "go to" : "show"}. ` +
      `Give a number from ${lowest} to ${lesson.slugs.length}.`,
  );
}
