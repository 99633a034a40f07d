import { plural } from "@pattern-katas/judge";
import { byCategory, doneIn, type LessonSummary, listLessons } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { isFinished, readStandings } from "../practice-folder/standings.ts";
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

  const progressOf = progressLabels(context);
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
export function progressLabels(context: Context): (lesson: LessonSummary) => string {
  const standings = readStandings(context);

  return (lesson) => {
    const { id, kind, slugs } = lesson;
    const standing = standings.get(id);
    if (typeof standing === "string") return paint("red", standing);
    if (!standing) return kind === "kata" ? paint("dim", plural(slugs.length, "step")) : "";
    if (isFinished(lesson, standing)) return paint("green", "✓ done");
    // A pattern's moves are not in its summary, but the folder knows them.
    const steps = kind === "kata" ? slugs : standing.slugs;
    const done = doneIn(steps, standing).filter((slug) => steps.includes(slug)).length;
    const isChallenge = kind === "pattern" && steps.length === 1;
    return paint("yellow", isChallenge ? "started" : `${done} of ${steps.length} done`);
  };
}
