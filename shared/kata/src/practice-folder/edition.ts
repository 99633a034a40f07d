import { type Lesson, stepAt } from "@pattern-katas/lesson";
import { move } from "./moves.ts";
import type { Practice } from "./practice.ts";
import type { Progress } from "./progress.ts";
import { fingerprint } from "./tree.ts";

/** Changes whenever anything that a practice folder holds of the lesson does. */
export function editionOf({ title, steps }: Lesson): string {
  const content = steps.map((step) => [
    [step.slug, step.title, step.reason, step.brief],
    [...step.files],
  ]);
  return fingerprint(JSON.stringify([title, content]));
}

/** After a course update: the learner keeps their code and place, and gets the new tests. */
export function updateEdition(practice: Practice): void {
  const { lesson, progress } = practice;
  const edition = editionOf(lesson);
  if (edition === progress.edition && lesson.slugs.includes(progress.step)) return;

  const step = stepAt(lesson, placeIn(lesson.slugs, progress) + 1);
  const saved = move(practice, "before a course update", step, {
    progress: { edition, slugs: [...lesson.slugs], commits: [] },
  });
  practice.notices.push(
    `The lesson has been updated. Your code is untouched, and you have the new brief and tests of ` +
      `step ${step.number}, "${step.title}".` +
      (saved === undefined ? "" : ` The folder as it was is attempt ${saved}.`),
  );
}

/** If the learner's step is gone, they go to whatever now follows the last step they had passed. */
function placeIn(slugs: readonly string[], { step, slugs: oldSlugs }: Progress): number {
  if (slugs.includes(step)) return slugs.indexOf(step);
  const passed = oldSlugs.slice(0, oldSlugs.indexOf(step));
  const lastPassed = slugs.findLastIndex((slug) => passed.includes(slug));
  return Math.min(lastPassed + 1, slugs.length - 1);
}
