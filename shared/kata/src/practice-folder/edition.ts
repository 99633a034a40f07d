import { type Lesson, stepAt } from "@pattern-katas/lesson";
import { move } from "./moves.ts";
import type { Practice } from "./practice.ts";
import type { Progress } from "./progress.ts";
import { projectFiles } from "./project-files.ts";
import { fingerprint } from "./tree.ts";

/** Changes whenever anything that a practice folder holds of the lesson does. */
export function editionOf(lesson: Lesson): string {
  const { title, steps } = lesson;
  const content = steps.map((step) => [
    [step.slug, step.title, step.reason, step.brief],
    [...step.files],
  ]);
  return fingerprint(JSON.stringify([title, content, [...projectFiles(lesson)]]));
}

/** After a course update: the learner keeps their code and place, and gets the new tests. */
export function updateEdition(practice: Practice): void {
  const { lesson, progress } = practice;
  const edition = editionOf(lesson);
  if (edition === progress.edition && lesson.slugs.includes(progress.step)) return;

  const step = stepAt(lesson, placeIn(lesson.slugs, progress) + 1);
  const saved = move(practice, "before a course update", step, {
    progress: {
      edition,
      slugs: [...lesson.slugs],
      done: doneIn(lesson.slugs, progress),
      commits: [],
    },
  });
  practice.notices.push(
    `The lesson has been updated. Your code is untouched, and you have the new brief and tests of ` +
      `step ${step.number}, "${step.title}".` +
      (saved === undefined ? "" : ` The folder as it was is attempt ${saved}.`),
  );
}

/**
 * The done steps, by today's slugs. An update may split a step that the learner is past. Its new
 * parts count as done too, so that a finished lesson stays finished.
 */
export function doneIn(slugs: readonly string[], progress: Progress): string[] {
  const done = new Set(progress.done);
  const reached = slugs.findLastIndex((slug) => done.has(slug) || slug === progress.step);
  for (const [at, slug] of slugs.slice(0, Math.max(reached, 0)).entries()) {
    const neighbour = slugs[at === 0 ? 1 : at - 1] ?? "";
    if (!progress.slugs.includes(slug) && done.has(neighbour)) done.add(slug);
  }
  return [...done];
}

/** If the learner's step is gone, they go to whatever now follows the last step they had passed. */
function placeIn(slugs: readonly string[], { step, slugs: oldSlugs }: Progress): number {
  if (slugs.includes(step)) return slugs.indexOf(step);
  const passed = oldSlugs.slice(0, oldSlugs.indexOf(step));
  const lastPassed = slugs.findLastIndex((slug) => passed.includes(slug));
  return Math.min(lastPassed + 1, slugs.length - 1);
}
