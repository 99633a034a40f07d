import { join } from "node:path";
import { readDataFile } from "./data-file.ts";
import { LessonError } from "./error.ts";
import { foldersIn, readFiles, readText } from "./files.ts";
import { BARE_STEP, type Lesson, type Step } from "./lesson.ts";
import { intentOf } from "./markdown.ts";
import type { Files } from "./paths.ts";
import { readRules, rulesText } from "./rules-file.ts";
import { givenSchema, kataSchema, stepSchema } from "./schema.ts";

export function kataSummary(id: string, dir: string) {
  const data = readDataFile(join(dir, "lesson.ts"), kataSchema);
  const slugs = stepFolders(dir)
    .slice(1)
    .map(({ slug }) => slug);
  return { ...data, id, dir, kind: "kata", category: "katas", roles: [], slugs } as const;
}

/** Lays each step's folder over the step before, so that every step has all its files. */
export function loadKata(id: string, dir: string): Lesson {
  const readme = readText(join(dir, "README.md"));
  let before: Files = new Map();

  const steps = stepFolders(dir).map(({ slug, path }, number): Step => {
    const stepFile = join(path, "step.ts");
    const { remove, ...data } =
      number === 0
        ? { ...BARE_STEP, remove: [], ...readDataFile(stepFile, givenSchema) }
        : readDataFile(stepFile, stepSchema);
    const files = new Map([
      ...before,
      ...readFiles(join(path, "src"), "src/"),
      ...readFiles(join(path, "test"), "test/"),
    ]);
    for (const file of remove) {
      if (files.delete(file)) continue;
      throw new LessonError(`${stepFile} removes ${file}, which no step has. Correct the path.`);
    }
    before = files;
    const design = readRules(path);
    const brief = `${readText(join(path, "brief.md")).trim()}\n\n${rulesText(design.rules)}`.trim();
    return { ...data, ...design, number, slug, dir: path, brief, files };
  });

  return { ...kataSummary(id, dir), readme, intent: intentOf(readme), steps };
}

function stepFolders(dir: string): { slug: string; path: string }[] {
  const root = join(dir, "steps");
  const seen = new Set<string>();
  const folders = foldersIn(root).map((name, number) => {
    const path = join(root, name);
    const prefix = `${String(number).padStart(2, "0")}-`;
    const slug = name.slice(prefix.length);
    if (!name.startsWith(prefix) || !/^[a-z0-9]+(-[a-z0-9]+)*$/.test(slug)) {
      throw new LessonError(`${path} is step ${number}. Name it ${prefix}<lower-case-slug>.`);
    }
    if (seen.has(slug)) {
      throw new LessonError(`${path} repeats a slug, and progress is kept by slug. Rename it.`);
    }
    seen.add(slug);
    return { slug, path };
  });
  if (folders.length >= 2) return folders;
  throw new LessonError(`${root} needs the given code (00-…) and at least one step (01-…).`);
}
