// The files by which a practice folder, or a download from the browser, says where the learner is.
import type { Lesson, Step } from "./lesson.ts";
import { type Files, under } from "./paths.ts";

/** The brief and tests that a step puts around the learner's code. */
export function stepFiles(lesson: Lesson, step: Step): Files {
  const brief = [
    `# ${lesson.title}, step ${step.number} of ${lesson.slugs.length}: ${step.title}`,
    step.brief,
    `<!-- pattern-katas ${lesson.id} ${step.slug} -->\n`,
  ];
  return new Map([...under("test", step.files), ["BRIEF.md", brief.join("\n\n")]]);
}

/** Progress lives in `.git`, where a clone does not look. This list is committed, so it travels. */
export const DONE_LIST = ".kata-done";

export function doneListOf(slugs: readonly string[]): Files {
  const lines = ["# The steps that you have done, for a clone or a copy of this folder.", ...slugs];
  return new Map([[DONE_LIST, `${lines.join("\n")}\n`]]);
}
