// For the site's map of lessons, which must stay small: this loads nothing else of the workbench.
import { doneIn } from "@pattern-katas/lesson/model";
import { keyOf, parse, work } from "./format.ts";

export interface Standing {
  readonly label: string;
  readonly isFinished: boolean;
  /** The lesson was last taken by its moves. */
  readonly isGuided: boolean;
}

/** `slugs` are the steps of a kata, or the one step of a pattern's challenge. */
export function standingIn(
  storage: Storage,
  lessonId: string,
  slugs: readonly string[],
): Standing | undefined {
  const saved = parse(work, storage.getItem(keyOf(lessonId)));
  if (!saved) return undefined;
  const isGuided = slugs.length === 1 && !slugs.includes(saved.step);
  const countDone = (steps: readonly string[]) =>
    doneIn(steps, saved).filter((slug) => steps.includes(slug)).length;
  if (countDone(slugs) === slugs.length) return { label: "✓ done", isFinished: true, isGuided };
  const steps = isGuided ? saved.slugs : slugs;
  const label = steps.length === 1 ? "started" : `${countDone(steps)} of ${steps.length} done`;
  return { label, isFinished: false, isGuided };
}
