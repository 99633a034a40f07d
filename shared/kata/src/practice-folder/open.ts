import { existsSync } from "node:fs";
import type { Lesson } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { UsageError } from "../errors.ts";
import { initRepository, progressAt, sweepSetupFolders } from "./create.ts";
import { updateEdition } from "./edition.ts";
import { Git, requireGit } from "./git.ts";
import { changeForm, lessonWith } from "./guided.ts";
import { markUsed } from "./locate.ts";
import { withLock } from "./lock.ts";
import { Practice } from "./practice.ts";
import { type Progress, progressPath, readBackup, readProgress } from "./progress.ts";
import { linkTools, readBriefMarker } from "./scaffold.ts";
import { repairSolution } from "./solution.ts";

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
    const stored = readProgress(dir);
    const progress = stored ?? recoverProgress(context, git);
    let practice = new Practice(git, lessonWith(context.course, progress), progress);
    if (!stored) {
      practice.record({});
      practice.notices.push(
        `${progressPath(dir)} was damaged or missing, and has been recovered. ` +
          `You are on "${progress.step}" with ${progress.done.length} done, and your code is untouched.`,
      );
    }

    sweepSetupFolders(dir);
    practice.finishPending();
    updateEdition(practice);
    if (wanted?.id === progress.lesson && !wanted.challenge !== !practice.lesson.challenge) {
      const { notices } = practice;
      practice = changeForm(git, practice.progress, wanted);
      practice.notices.unshift(...notices);
    }

    const repaired = repairSolution(git, context.root, practice.lesson, practice.progress.commits);
    if (repaired) practice.record({ commits: repaired.commits });
    for (const branch of repaired?.keptAs ?? []) {
      practice.notices.push(`The solution branch was rebuilt. Your commits are on ${branch}.`);
    }

    linkTools(context.root, dir);
    markUsed(context, dir);
    return work(practice);
  });
}

function recoverProgress(context: Context, git: Git): Progress {
  const backup = readBackup(git);
  if (backup) return backup;
  const marker = readBriefMarker(git.dir);
  if (marker) return progressAt(lessonWith(context.course, marker), marker.step);
  throw new UsageError(
    `${progressPath(git.dir)} is damaged, and so are its copy and BRIEF.md. Your code is untouched. ` +
      "Bring the brief back with `git restore BRIEF.md`, and your place is read from that.",
  );
}
