// A learner's place in a lesson that may have changed since they were last there.

export interface Place {
  readonly step: string;
  readonly done: readonly string[];
  /** The lesson's steps at that time. */
  readonly slugs: readonly string[];
}

/**
 * The done steps, by today's slugs. An update may split a step that the learner is past. Its new
 * parts count as done too, so that a finished lesson stays finished.
 */
export function doneIn(slugs: readonly string[], progress: Place): string[] {
  const done = new Set(progress.done);
  const reached = slugs.findLastIndex((slug) => done.has(slug) || slug === progress.step);
  for (const [at, slug] of slugs.slice(0, Math.max(reached, 0)).entries()) {
    const neighbour = slugs[at === 0 ? 1 : at - 1] ?? "";
    if (!progress.slugs.includes(slug) && done.has(neighbour)) done.add(slug);
  }
  return [...done];
}

/** If the learner's step is gone, they go to whatever now follows the last step they had passed. */
export function placeIn(slugs: readonly string[], { step, slugs: oldSlugs }: Place): number {
  if (slugs.includes(step)) return slugs.indexOf(step);
  const passed = oldSlugs.slice(0, oldSlugs.indexOf(step));
  const lastPassed = slugs.findLastIndex((slug) => passed.includes(slug));
  return Math.min(lastPassed + 1, slugs.length - 1);
}
