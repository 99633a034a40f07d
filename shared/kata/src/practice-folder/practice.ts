import { join } from "node:path";
import { type Lesson, type Step, stepAt } from "@pattern-katas/lesson";
import { commitEverything, obstacleToCommit } from "./branch.ts";
import type { Git } from "./git.ts";
import { readCommit, writeCommits } from "./objects.ts";
import { type Progress, writeProgress } from "./progress.ts";
import { applyChange, type Tree } from "./tree.ts";

/** An open practice folder. It may be changed only inside `withPractice`, which holds the lock. */
export class Practice {
  readonly git: Git;
  readonly lesson: Lesson;
  /** What opening the folder had to mend or update, for the learner to read. */
  readonly notices: string[] = [];
  #progress: Progress;

  constructor(git: Git, lesson: Lesson, progress: Progress) {
    this.git = git;
    this.lesson = lesson;
    this.#progress = progress;
  }

  get dir(): string {
    return this.git.dir;
  }

  get progress(): Progress {
    return this.#progress;
  }

  get step(): Step {
    return stepAt(this.lesson, this.lesson.slugs.indexOf(this.#progress.step) + 1);
  }

  record(changes: Partial<Progress>): void {
    this.#progress = { ...this.#progress, ...changes };
    writeProgress(this.git, this.#progress);
  }

  /** Changes the files and the progress as one: once it has begun, some command will finish it. */
  replaceFiles(from: Tree, to: Tree, changes: Partial<Progress>, commit?: string): void {
    this.planReplacement(from, to, changes, commit);
    this.#finish(from, to);
  }

  planReplacement(from: Tree, to: Tree, changes: Partial<Progress>, commit?: string): void {
    const [fromId = "", toId = ""] = writeCommits(this.git, "refs/kata/last-change", [
      { message: "Before the last change of files", tree: from },
      { message: "After the last change of files", tree: to },
    ]);
    this.record({ ...changes, pending: { from: fromId, to: toId, commit } });
  }

  finishPending(): void {
    const { pending } = this.#progress;
    if (pending) this.#finish(readCommit(this.git, pending.from), readCommit(this.git, pending.to));
  }

  #finish(from: Tree, to: Tree): void {
    applyChange(this.dir, from, to, join(this.git.gitDir, "kata", "incoming"));
    const message = this.#progress.pending?.commit;
    if (message && !obstacleToCommit(this.git)) commitEverything(this.git, message);
    this.record({ pending: undefined });
  }
}
