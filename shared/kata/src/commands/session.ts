import { isAbsolute, relative } from "node:path";
import type { Context } from "../context.ts";
import { locatePractice } from "../practice-folder/locate.ts";
import { withPractice } from "../practice-folder/open.ts";
import type { Practice } from "../practice-folder/practice.ts";
import { paint } from "../ui/text.ts";
import type { Undo } from "../ui/actions.ts";

/** Opens the practice folder for a command, and tells the learner of anything that was mended. */
export function inPractice<T>(
  context: Context,
  work: (practice: Practice) => T,
  dir = locatePractice(context),
): T {
  return withPractice(context, dir, (practice) => {
    printNotices(practice);
    return work(practice);
  });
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

export function shortPath({ cwd }: Context, path: string): string {
  const fromHere = relative(cwd, path);
  return fromHere.startsWith("..") || isAbsolute(fromHere) ? path : fromHere || ".";
}
