// How far along each lesson is, from the practice folders that we know of.
import { basename } from "node:path";
import { doneIn, type LessonSummary, listLessons, nextOnPath } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { UsageError } from "../errors.ts";
import { knownPractices } from "./locate.ts";
import { type Progress, readProgress } from "./progress.ts";
import { readBriefMarker } from "./scaffold.ts";

/** By lesson id. A string says why the progress cannot be read. */
export function readStandings(context: Context): ReadonlyMap<string, Progress | string> {
  const standings = new Map<string, Progress | string>();
  for (const dir of knownPractices(context).toReversed()) {
    const standing = standingIn(dir);
    const id = typeof standing === "string" ? readBriefMarker(dir)?.lesson : standing.lesson;
    standings.set(id ?? basename(dir), standing);
  }
  return standings;
}

/** The lesson to take after this one: the next on the suggested path that is not finished. */
export function lessonAfter(context: Context, id: string): LessonSummary | undefined {
  const standings = readStandings({ ...context, dir: undefined });
  return nextOnPath(listLessons(context.course), id, (lesson) => {
    const standing = standings.get(lesson.id);
    return typeof standing === "object" && isFinished(lesson, standing);
  });
}

export function isFinished({ slugs }: LessonSummary, progress: Progress): boolean {
  const done = doneIn(slugs, progress);
  return slugs.every((slug) => done.includes(slug));
}

function standingIn(dir: string): Progress | string {
  try {
    return readProgress(dir) ?? "progress damaged or left behind: start it to recover";
  } catch (error) {
    if (error instanceof UsageError) return "from a newer version: update the course";
    throw error;
  }
}
