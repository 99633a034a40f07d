// For authors: a step holds whole files, so an edit to an early one is missing from the later ones.
import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { type Lesson, readFiles, type Step, within } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { committedText, mergeInto } from "../authoring/merge.ts";
import { print, wrap } from "../ui/text.ts";
import { shortPath, suggest } from "./session.ts";
import { parseStep } from "./step-number.ts";

export function carry(context: Context, lesson: Lesson, number: string): number {
  const step = parseStep(lesson, number, 0);
  const later = lesson.steps.slice(step.number + 1).map((it) => sourceFolder(lesson, it));
  const before = within("src", lesson.steps[step.number - 1]?.files ?? new Map<string, string>());
  const from = sourceFolder(lesson, step);

  const lines: string[] = [];
  let clashes = 0;
  for (const [file, edited] of readFiles(from)) {
    const inLesson = relative(lesson.dir, join(from, file)).split(sep).join("/");
    const original = committedText(lesson.dir, inLesson) ?? before.get(file);
    if (original === undefined || original === edited) continue;

    for (const path of later.map((folder) => join(folder, file)).filter(existsSync)) {
      const isClean = mergeInto(path, original, edited);
      if (!isClean) clashes += 1;
      lines.push(`${isClean ? "merged" : "clash "}  ${shortPath(context, path)}`);
    }
  }

  print(
    lines.join("\n") ||
      wrap(
        `Nothing to carry: no later step has a file that is edited in ${shortPath(context, from)}.`,
      ),
    clashes > 0 && wrap("In each clash, choose between the lines that are marked with <<<<<<<."),
    suggest(context, { [`verify ${lesson.id} --fix`]: "prove it, and refresh its README" }),
  );
  return clashes > 0 ? 1 : 0;
}

function sourceFolder(lesson: Lesson, step: Step): string {
  if (lesson.kind === "pattern" && step.number === 0) return join(lesson.dir, "src", "naive");
  const isLastMove = lesson.kind === "pattern" && step.number === lesson.slugs.length;
  return isLastMove ? join(lesson.dir, "src", "refactored") : join(step.dir, "src");
}
