import { isAbsolute, relative } from "node:path";
import { guided, hasMoves, type Lesson, loadLesson } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { locatePractice } from "../practice-folder/locate.ts";
import { withPractice } from "../practice-folder/open.ts";
import type { Practice } from "../practice-folder/practice.ts";
import { paint } from "../ui/text.ts";
import type { Undo } from "../ui/actions.ts";

export function lessonNamed(
  { course }: Context,
  name: string,
  flags: { guided?: boolean },
): Lesson {
  const lesson = loadLesson(course, name);
  return flags.guided ? guided(lesson) : lesson;
}

/** Opens the practice folder for a command, and tells the learner of anything that was mended. */
export function inPractice<T>(
  context: Context,
  work: (practice: Practice) => T,
  dir = locatePractice(context),
  wanted?: Lesson,
): T {
  const tellAndWork = (practice: Practice) => {
    printNotices(practice);
    return work(practice);
  };
  return withPractice(context, dir, tellAndWork, wanted);
}

/** On standard error, so that `--json` output stays JSON. */
export function printNotices({ notices }: Practice): void {
  for (const notice of notices) process.stderr.write(`${notice}\n`);
}

export function undoBy({ spell }: Context): Undo {
  return (id) => `Run \`${spell(`restore ${id}`)}\``;
}

/** Commands to type, each beside what it is for. Never wrapped, so they can be copied. */
export function suggest({ spell }: Context, ways: Record<string, string>): string {
  const rows = Object.entries(ways).map(([command, purpose]) => ({
    typed: spell(command),
    purpose,
  }));
  const column = Math.max(...rows.map(({ typed }) => typed.length));
  return rows
    .map(({ typed, purpose }) => `  ${paint("cyan", typed.padEnd(column))}  ${purpose}`)
    .join("\n");
}

/** For `suggest`, on a challenge that can be taken in small steps instead. */
export function offerMoves(lesson: Lesson): Record<string, string> {
  if (lesson.challenge || !hasMoves(lesson)) return {};
  return { [`start ${lesson.id} --guided`]: "take it in small moves; your code is kept" };
}

export function shortPath({ cwd }: Context, path: string): string {
  const fromHere = relative(cwd, path);
  return fromHere.startsWith("..") || isAbsolute(fromHere) ? path : fromHere || ".";
}
