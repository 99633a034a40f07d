import { basename } from "node:path";
import { plural } from "@pattern-katas/judge";
import { byCategory, type LessonSummary, listLessons } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { UsageError } from "../errors.ts";
import { knownPractices } from "../practice-folder/locate.ts";
import { type Progress, readProgress } from "../practice-folder/progress.ts";
import { readBriefMarker } from "../practice-folder/scaffold.ts";
import { paint, print, width } from "../ui/text.ts";
import { suggest } from "./session.ts";

export function list(context: Context, { json }: { json: boolean }): number {
  const lessons = listLessons(context.course);
  if (json) {
    const rows = lessons.map(({ id, kind, category, title, slugs }) => {
      return { id, kind, category, title, steps: slugs.length };
    });
    print(JSON.stringify(rows));
    return 0;
  }

  const progressOf = readStandings(context);
  const idColumn = Math.max(...lessons.map(({ id }) => id.length));
  const titleColumn = Math.max(...lessons.map(({ title }) => title.length));
  const hasRoomForTitles = width() >= idColumn + titleColumn + 20;
  const row = (lesson: LessonSummary) => {
    const title = hasRoomForTitles ? `${lesson.title.padEnd(titleColumn)}  ` : "";
    return `  ${paint("cyan", lesson.id.padEnd(idColumn))}  ${title}${progressOf(lesson)}`.trimEnd();
  };
  print(
    ...byCategory(lessons).map(([category, members]) =>
      [paint("bold", category), ...members.map(row)].join("\n"),
    ),
    suggest(context, { "start <lesson>": "begin or resume one" }),
  );
  return 0;
}

/** Reads each practice folder once, and returns a way to say how far along a lesson is. */
export function readStandings(context: Context): (lesson: LessonSummary) => string {
  const standings = new Map<string, Progress | string>();
  for (const dir of knownPractices(context).toReversed()) {
    const standing = standingIn(dir);
    const id = typeof standing === "string" ? readBriefMarker(dir)?.lesson : standing.lesson;
    standings.set(id ?? basename(dir), standing);
  }

  return ({ id, kind, slugs }) => {
    const standing = standings.get(id);
    if (typeof standing === "string") return paint("red", standing);
    if (!standing) return kind === "kata" ? paint("dim", plural(slugs.length, "step")) : "";
    const done = slugs.filter((slug) => standing.done.includes(slug)).length;
    if (done === slugs.length) return paint("green", "✓ done");
    return paint("yellow", kind === "kata" ? `${done} of ${slugs.length} done` : "started");
  };
}

function standingIn(dir: string): Progress | string {
  try {
    return readProgress(dir) ?? "progress damaged: start it to recover";
  } catch (error) {
    if (error instanceof UsageError) return "from a newer version: update the course";
    throw error;
  }
}
