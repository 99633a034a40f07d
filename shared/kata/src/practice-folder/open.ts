import { existsSync } from "node:fs";
import type { Lesson } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { ifPossible } from "../disk.ts";
import { markSeen } from "./branch.ts";
import { initRepository, sweepSetupFolders } from "./create.ts";
import { updateEdition } from "./edition.ts";
import { updateProjectFiles } from "./former-files.ts";
import { Git, requireGit } from "./git.ts";
import { changeForm, lessonWith } from "./guided.ts";
import { linkTools } from "./launchers.ts";
import { markUsed } from "./locate.ts";
import { withLock } from "./lock.ts";
import { Practice } from "./practice.ts";
import { readProgress } from "./progress.ts";
import { findProgress } from "./recover.ts";
import { repairSolution } from "./solution.ts";
import { FileInUse } from "./tree.ts";

/**
 * Locks the folder, mends whatever has happened to it since the last command, then does `work`.
 * If the folder holds `wanted` in its other form, it is changed to that one.
 */
export function withPractice<T>(
  context: Context,
  dir: string,
  work: (practice: Practice) => T,
  wanted?: Lesson,
): T {
  requireGit();
  readProgress(dir); // Refuses a newer format before anything is written, the lock included.
  const git = new Git(dir);
  if (!existsSync(git.gitDir)) initRepository(dir);

  return withLock(git.gitDir, () => {
    const { progress, notice } = findProgress(context.course, git, readProgress(dir));
    let practice = new Practice(git, lessonWith(context.course, progress), progress);
    if (notice) {
      practice.record({});
      markSeen(git);
      practice.notices.push(notice);
    }

    ifPossible(() => sweepSetupFolders(dir));
    bringFilesUpToDate(practice);
    if (wanted?.id === progress.lesson && !wanted.challenge !== !practice.lesson.challenge) {
      const { notices } = practice;
      practice = changeForm(git, practice.progress, wanted);
      practice.notices.unshift(...notices);
    }

    const repaired = repairSolution(git, practice.lesson, practice.progress.commits);
    if (repaired) practice.record({ commits: repaired.commits });
    for (const branch of repaired?.keptAs ?? []) {
      practice.notices.push(`The solution branch was rebuilt. Your commits are on ${branch}.`);
    }

    // These serve the editor and later commands. A verdict needs none of them.
    if (!practice.progress.pending) ifPossible(() => updateProjectFiles(git, practice.lesson));
    ifPossible(() => linkTools(context.root, dir));
    ifPossible(() => markUsed(context, dir));
    return work(practice);
  });
}

/** While another program holds a file, the folder can still be read and judged. */
function bringFilesUpToDate(practice: Practice): void {
  try {
    practice.finishPending();
    updateEdition(practice);
  } catch (error) {
    if (!(error instanceof FileInUse)) throw error;
    practice.notices.push(error.message);
  }
}
