// Finds the learner's place when the progress file does not give it.
import { existsSync } from "node:fs";
import { UsageError } from "../errors.ts";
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
  return stored ? catchUp(course, git.dir, stored) : recover(course, git);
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

/** After a `git pull` of steps that were done on another machine. */
function catchUp(course: string, dir: string, stored: Progress): Found {
  const isAhead = !stored.pending && readDoneList(dir)?.some((it) => !stored.done.includes(it));
  const pulled = isAhead ? readFromFiles(course, dir) : undefined;
  if (pulled?.lesson !== stored.lesson) return { progress: stored };
  const done = [...new Set([...stored.done, ...pulled.done])];
  const progress = { ...pulled, done, hints: stored.hints };
  return {
    progress,
    notice: `Git has brought in steps that you did elsewhere. ${placeOf(progress)}`,
  };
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
