import { join, sep } from "node:path";
import { lessonIds, listLessons, readFiles, writeFiles } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { UsageError } from "../errors.ts";
import { print } from "../ui/text.ts";
import { checkLessonTable } from "../verify/readme.ts";
import { shortPath, suggest } from "./session.ts";

export function createLesson(context: Context, kind: string, id: string): number {
  const { root, course } = context;
  if (kind !== "pattern" && kind !== "kata") {
    throw new UsageError(`A lesson is a pattern or a kata. Try: kata new pattern ${id}`);
  }
  if (course.split(sep).includes("node_modules")) {
    throw new UsageError("A lesson made in node_modules would be lost. Run this in a checkout.");
  }
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(id)) {
    throw new UsageError(
      `${JSON.stringify(id)} cannot name a package. Use lower-case words and hyphens, as in null-object.`,
    );
  }
  const aliases = listLessons(course).flatMap((lesson) => lesson.aliases);
  const taken = [...lessonIds(course), ...aliases, "kata", "lesson", "service", "docs"];
  if (taken.includes(id)) throw new UsageError(`The name ${id} is taken. Choose another.`);

  const title = id.replace(/(^|-)(.)/g, (_match, gap: string, letter: string) => {
    return (gap && " ") + letter.toUpperCase();
  });
  const starter = readFiles(join(root, "shared", "kata", "starters", kind));
  const named = [...starter].map(([path, text]): [string, string] => [
    path.replace(/\.starter$/, ""),
    text.replaceAll("starter-id", id).replaceAll("Starter Title", title),
  ]);
  const dir = join(course, `${kind}s`, id);
  writeFiles(dir, new Map(named));
  checkLessonTable(course, { fix: true });

  print(
    `Made ${shortPath(context, dir)}: a small working ${kind} to turn into yours.`,
    suggest(context, { [`verify ${id} --fix`]: "prove it, and refresh its README" }),
  );
  return 0;
}
