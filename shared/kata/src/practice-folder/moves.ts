// Everything that replaces a learner's files goes through `move`, which saves them first.
import {
  DONE_LIST,
  doneListOf,
  stepFiles,
  type Files,
  hasLitterIn,
  startOf,
  type Step,
  stepAt,
  under,
  writeFiles,
} from "@pattern-katas/lesson";
import { UsageError } from "../errors.ts";
import { type Attempt, saveAttempt } from "./attempts.ts";
import { commitEverything, obstacleToCommit, START_OVER } from "./branch.ts";
import { readCommit, setRefs, writeCommits } from "./objects.ts";
import type { Practice } from "./practice.ts";
import type { Progress } from "./progress.ts";
import { filterTree, fingerprint, fingerprints, overlay, readTree, sameTree } from "./tree.ts";
import { type Tree, treeOf } from "./tree.ts";

/** The id of the attempt that holds the learner's work, if they had any to save. */
export type Saved = number | undefined;

/** An editor's swap files and the like are not code, so they stay where they are. */
const isCode = (path: string) => (path === "src" || path.startsWith("src/")) && !hasLitterIn(path);
const codeIn = (files: Files) => treeOf(under("src", files));
const OWN_CODE = "refs/kata/steps/";
const ownCodeRef = (step: Step) => OWN_CODE + step.slug;

export function solve(practice: Practice): Saved {
  const { step } = practice;
  return move(practice, "before solve", step, { code: codeIn(step.files) });
}

export function reset(practice: Practice): Saved {
  const { lesson, step } = practice;
  const code = codeIn(startOf(lesson, step));
  return move(practice, "before reset", step, { code });
}

/** The code that was left on each step becomes an attempt, and so does the folder as it is. */
export function startOver(practice: Practice): Saved {
  const { git, lesson } = practice;
  practice.finishPending();
  const refs = git.text(["for-each-ref", "--format=%(refname)", OWN_CODE]).match(/.+/g) ?? [];
  for (const ref of refs) {
    const where = { step: ref.slice(OWN_CODE.length), provided: {} };
    saveAttempt(git, readCommit(git, ref), "as you left it, before starting over", where);
  }
  const saved = saveAttempt(git, readTree(practice.dir), "before starting over", practice.progress);

  const first = stepAt(lesson, 1);
  move(practice, "before starting over", first, {
    code: codeIn(startOf(lesson, first)),
    extras: treeOf(doneListOf([])),
    progress: { done: [], hints: [], leftAt: undefined },
    commit: `${START_OVER}: ${first.title}`,
  });
  setRefs(git, new Map([...refs, ...lesson.steps.map(ownCodeRef)].map((ref) => [ref, undefined])));
  return saved;
}

export function goTo(practice: Practice, step: Step): { saved: Saved; isOwnCode: boolean } {
  const { git, lesson } = practice;
  const isOwnCode = git.ask(["rev-parse", "--verify", "--quiet", ownCodeRef(step)]) !== undefined;
  const saved = move(practice, `before going to step ${step.number}`, step, {
    code: isOwnCode ? readCommit(git, ownCodeRef(step)) : codeIn(startOf(lesson, step)),
    commit: `Go to step ${step.number}: ${step.title}`,
  });
  return { saved, isOwnCode };
}

/**
 * Commits a finished step and, unless it was the last, brings the next one's brief and tests.
 * Code that is `finished` has made all the moves that were left.
 */
export function advance(practice: Practice, { finished }: { finished: boolean }): Saved {
  const { git, lesson, step, progress } = practice;
  const obstacle = obstacleToCommit(git);
  if (obstacle) throw new UsageError(obstacle);
  practice.finishPending();

  const isEnd = finished || step.number === lesson.slugs.length;
  const made = finished ? lesson.slugs : [step.slug];
  const challenge = isEnd ? (lesson.challenge?.slugs ?? []) : [];
  const done = [...new Set([...progress.done, ...made, ...challenge])];
  writeFiles(practice.dir, doneListOf(done));
  commitEverything(git, `Step ${step.number}: ${step.title}`);

  const next = stepAt(lesson, isEnd ? lesson.slugs.length : step.number + 1);
  if (next === step) {
    practice.record({ done });
    return undefined;
  }
  return move(practice, `before step ${next.number}`, next, {
    commit: `Start step ${next.number}: ${next.title}`,
    progress: { done },
  });
}

export function restore(practice: Practice, attempt: Attempt): Saved {
  const { git, lesson } = practice;
  const tree = readCommit(git, attempt.ref);
  const number = lesson.slugs.indexOf(attempt.step) + 1;
  const step = number > 0 ? stepAt(lesson, number) : practice.step;
  return move(practice, `before restoring attempt ${attempt.id}`, step, {
    code: filterTree(tree, isCode),
    // Tests that the learner never edited come from the lesson, which may have newer ones.
    extras: ownExtras(tree, attempt),
  });
}

/** Puts the brief and tests back, and leaves the code alone. */
export function refresh(practice: Practice): Saved {
  return move(practice, "before putting the tests back", practice.step, {});
}

export interface Destination {
  /** Replaces `src/`. Without it the learner's code stays. */
  readonly code?: Tree;
  /** Laid over everything else. */
  readonly extras?: Tree;
  readonly progress?: Partial<Progress>;
  /** Commits the result, so that `git diff` shows only what the learner does next. */
  readonly commit?: string;
}

export function move(practice: Practice, reason: string, step: Step, to: Destination): Saved {
  practice.finishPending();
  const { git, lesson, progress } = practice;
  const before = readTree(practice.dir);
  const provided = treeOf(stepFiles(lesson, step));
  const kept = filterTree(
    before,
    (path) => !Object.hasOwn(progress.provided, path) && !(to.code && isCode(path)),
  );
  const after = [provided, to.code, to.extras].reduce<Tree>(
    (tree, top) => (top ? overlay(tree, top) : tree),
    kept,
  );

  const isAtRisk =
    (to.code !== undefined && hasOwnCode(practice, before)) ||
    [...ownExtras(before, progress)].some(
      ([path, { data }]) => !after.get(path)?.data.equals(data),
    );
  const saved = isAtRisk ? saveAttempt(git, before, reason, progress) : undefined;

  const isLeaving = step.slug !== progress.step;
  const left = lesson.steps.find(({ slug, number }) => number > 0 && slug === progress.step);
  if (isLeaving && left) {
    const message = `Your code on leaving "${left.title}"`;
    writeCommits(git, ownCodeRef(left), [{ message, tree: filterTree(before, isCode) }]);
  }

  const changes = {
    step: step.slug,
    provided: fingerprints(provided),
    ...to.progress,
  };
  practice.replaceFiles(before, after, changes, to.commit);
  return saved;
}

/**
 * The course's own code needs no saving. If it were saved, a plain `restore` after `solve` and
 * `reset` would bring back our solution in place of the learner's work.
 */
function hasOwnCode({ lesson, step }: Practice, tree: Tree): boolean {
  const code = filterTree(tree, isCode);
  return ![step.files, startOf(lesson, step)].some((ours) => sameTree(code, codeIn(ours)));
}

/** Everything outside `src/` but the brief and tests that are still as the lesson gave them. */
function ownExtras(tree: Tree, { provided }: Pick<Progress, "provided">): Tree {
  // Git on Windows changes line ends, which is no edit of the learner's.
  const isAsGiven = (path: string, data: Buffer) =>
    path in provided && provided[path] === fingerprint(data.toString().replaceAll("\r\n", "\n"));
  return filterTree(
    tree,
    (path, { data }) => !isCode(path) && path !== DONE_LIST && !isAsGiven(path, data),
  );
}
