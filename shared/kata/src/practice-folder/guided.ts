// A folder holds a pattern either as its challenge or by its moves, and can change between them.
import { guided, hasMoves, type Lesson, loadLesson, stepAt } from "@pattern-katas/lesson";
import { editionOf } from "./edition.ts";
import type { Git } from "./git.ts";
import { move } from "./moves.ts";
import { Practice } from "./practice.ts";
import type { Progress } from "./progress.ts";

/** The lesson in the form that has this step. Only a pattern's moves have slugs that it lacks. */
export function lessonWith(course: string, at: { lesson: string; step: string }): Lesson {
  const lesson = loadLesson(course, at.lesson);
  return hasMoves(lesson) && !lesson.slugs.includes(at.step) ? guided(lesson) : lesson;
}

/** The code stays as it is. The brief, the tests and the solution branch become those of `to`. */
export function changeForm(git: Git, progress: Progress, to: Lesson): Practice {
  const firstToDo = to.slugs.find((slug) => !progress.done.includes(slug));
  const slug = to.slugs.find((it) => it === progress.leftAt) ?? firstToDo ?? to.slugs.at(-1) ?? "";
  const step = stepAt(to, to.slugs.indexOf(slug) + 1);
  const form = to.challenge ? "its moves" : "the challenge";

  const practice = new Practice(git, to, progress);
  const saved = move(practice, `before changing to ${form}`, step, {
    progress: {
      edition: editionOf(to),
      slugs: [...to.slugs],
      commits: [],
      leftAt: to.challenge ? undefined : progress.step,
    },
  });
  practice.notices.push(
    `You are now taking ${to.title} ${to.challenge ? "by" : "as"} ${form}. Your code is untouched. ` +
      `To change back, start it ${to.challenge ? "without" : "with"} --guided.` +
      (saved === undefined ? "" : ` The tests that you edited are in attempt ${saved}.`),
  );
  return practice;
}
