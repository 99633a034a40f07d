import { doneIn, type Lesson, placeIn, stepAt } from "@pattern-katas/lesson";
import { move } from "./moves.ts";
import type { Practice } from "./practice.ts";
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
