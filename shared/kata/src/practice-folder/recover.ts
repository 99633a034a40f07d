// Finds the learner's place when the progress file does not give it.
import { existsSync } from "node:fs";
import { UsageError } from "../errors.ts";
import { commitsFromElsewhere, START_OVER } from "./branch.ts";
import { progressAt } from "./create.ts";
import { readDoneList } from "./done-list.ts";
import type { Git } from "./git.ts";
import { lessonWith } from "./guided.ts";
import { type Progress, progressPath, readBackup } from "./progress.ts";
import { readBriefMarker } from "./scaffold.ts";

export interface Found {
  readonly progress: Progress;
  /** How it was found, if it was not simply read. */
  readonly notice?: string;
}

export function findProgress(course: string, git: Git, stored: Progress | undefined): Found {
  return stored ? catchUp(course, git, stored) : recover(course, git);
}

function recover(course: string, git: Git): Found {
  const path = progressPath(git.dir);
  const backup = readBackup(git);
  const progress = backup ?? readFromFiles(course, git.dir);
  if (!progress) {
    throw new UsageError(
      `${path} is damaged, and so are its copy and BRIEF.md. Your code is untouched. ` +
        "Bring the brief back with `git restore BRIEF.md`, and your place is read from that.",
    );
  }
  const cause =
    backup || existsSync(path)
      ? `${path} was damaged or missing, and has been recovered.`
      : "This folder looks like a clone or a copy. Your place has been recovered from its files.";
  return { progress, notice: `${cause} ${placeOf(progress)}` };
}

/** After a `git pull` of moves that were made on another machine. */
function catchUp(course: string, git: Git, stored: Progress): Found {
  const marker = readBriefMarker(git.dir);
  if (stored.pending || marker?.lesson !== stored.lesson) return { progress: stored };
  const listed = readDoneList(git.dir);
  const isSameList = !listed || listed.toSorted().join() === stored.done.toSorted().join();
  if (marker.step === stored.step && isSameList) return { progress: stored };

  const arrived = commitsFromElsewhere(git);
  const pulled = arrived.length > 0 ? readFromFiles(course, git.dir) : undefined;
  if (!pulled) return { progress: stored };
  const kept = arrived.some((it) => it.startsWith(START_OVER)) ? { done: [], hints: [] } : stored;
  const done = [...new Set([...kept.done, ...pulled.done])];
  const progress = { ...pulled, done, hints: kept.hints };
  return { progress, notice: `Git has brought in what you did elsewhere. ${placeOf(progress)}` };
}

function readFromFiles(course: string, dir: string): Progress | undefined {
  const marker = readBriefMarker(dir);
  if (!marker) return undefined;
  const progress = progressAt(lessonWith(course, marker), marker.step);
  return { ...progress, done: readDoneList(dir) ?? progress.done };
}

function placeOf({ step, done }: Progress): string {
  return `You are on "${step}" with ${done.length} done, and your code is untouched.`;
}
