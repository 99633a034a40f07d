// The `NN-slug/` folders in which a kata keeps its steps, and a pattern its moves.
import { join } from "node:path";
import { LessonError } from "./error.ts";
import { foldersIn, readFiles, readText } from "./files.ts";
import type { Files } from "./paths.ts";
import type { Rule } from "./rule.ts";
import { rulesText } from "./rules-file.ts";

export interface StepFolder {
  readonly number: number;
  readonly slug: string;
  readonly dir: string;
}

export function stepFolders(root: string, firstNumber: number): StepFolder[] {
  const seen = new Set<string>();
  return foldersIn(root).map((name, index) => {
    const [number, dir] = [firstNumber + index, join(root, name)];
    const prefix = `${String(number).padStart(2, "0")}-`;
    const slug = name.slice(prefix.length);
    if (!name.startsWith(prefix) || !/^[a-z0-9]+(-[a-z0-9]+)*$/.test(slug)) {
      throw new LessonError(`${dir} is step ${number}. Name it ${prefix}<lower-case-slug>.`);
    }
    if (seen.has(slug)) {
      throw new LessonError(`${dir} repeats a slug, and progress is kept by slug. Rename it.`);
    }
    seen.add(slug);
    return { number, slug, dir };
  });
}

/** A folder holds only the files that its step changes, so it is laid over the step before. */
export function layOver(before: Files, dir: string, remove: readonly string[]): Files {
  const files = new Map([
    ...before,
    ...readFiles(join(dir, "src"), "src/"),
    ...readFiles(join(dir, "test"), "test/"),
  ]);
  for (const file of remove) {
    if (files.delete(file)) continue;
    throw new LessonError(
      `${join(dir, "step.ts")} removes ${file}, which no step has. Correct the path.`,
    );
  }
  return files;
}

export function readBrief(dir: string, rules: readonly Rule[], refactoring?: string): string {
  const named = refactoring && `This refactoring is known as **${refactoring}**.`;
  const parts = [readText(join(dir, "brief.md")).trim(), named, rulesText(rules)];
  return parts.filter(Boolean).join("\n\n");
}
