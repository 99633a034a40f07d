import { join } from "node:path";
import { readDataFile } from "./data-file.ts";
import { LessonError } from "./error.ts";
import { readText } from "./files.ts";
import { BARE_STEP, type Lesson, type Step } from "./lesson.ts";
import { intentOf } from "./markdown.ts";
import type { Files } from "./paths.ts";
import { readRules } from "./rules-file.ts";
import { givenSchema, kataSchema, stepSchema } from "./schema.ts";
import { layOver, readBrief, type StepFolder, stepFolders } from "./step-folders.ts";

export function kataSummary(id: string, dir: string) {
  const data = readDataFile(join(dir, "lesson.ts"), kataSchema);
  const slugs = foldersOf(dir)
    .slice(1)
    .map(({ slug }) => slug);
  return { ...data, id, dir, kind: "kata", category: "katas", roles: [], slugs } as const;
}

export function loadKata(id: string, dir: string): Lesson {
  const readme = readText(join(dir, "README.md"));
  let files: Files = new Map();

  const steps = foldersOf(dir).map((folder): Step => {
    const stepFile = join(folder.dir, "step.ts");
    const { remove, ...data } =
      folder.number === 0
        ? { ...BARE_STEP, remove: [], ...readDataFile(stepFile, givenSchema) }
        : readDataFile(stepFile, stepSchema);
    files = layOver(files, folder.dir, remove);
    const design = readRules(folder.dir);
    const brief = readBrief(folder.dir, design.rules, data.refactoring);
    return { ...data, ...design, ...folder, brief, files };
  });

  return { ...kataSummary(id, dir), readme, intent: intentOf(readme), steps };
}

function foldersOf(dir: string): StepFolder[] {
  const root = join(dir, "steps");
  const folders = stepFolders(root, 0);
  if (folders.length >= 2) return folders;
  throw new LessonError(`${root} needs the given code (00-…) and at least one step (01-…).`);
}
