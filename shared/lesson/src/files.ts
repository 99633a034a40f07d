import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { LessonError } from "./error.ts";
import { isLitter } from "./litter.ts";
import type { Files } from "./paths.ts";

const isOurs = (name: string) => !name.startsWith(".") && !isLitter(name);

/** Line ends are made `\n`, so a lesson gives the same commit ids from any checkout. */
export function readText(path: string): string {
  if (!existsSync(path)) throw new LessonError(`${path} is missing. Create it.`);
  return readFileSync(path, "utf8")
    .replace(/^\uFEFF/, "")
    .replaceAll("\r\n", "\n");
}

/** Every file below `dir`, in name order, with `prefix` before each path. */
export function readFiles(dir: string, prefix = ""): Files {
  if (!existsSync(dir)) return new Map();
  const entries = readdirSync(dir, { withFileTypes: true })
    .filter(({ name }) => isOurs(name))
    .toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return new Map(
    entries.flatMap((entry): [string, string][] =>
      entry.isDirectory()
        ? [...readFiles(join(dir, entry.name), `${prefix}${entry.name}/`)]
        : [[prefix + entry.name, readText(join(dir, entry.name))]],
    ),
  );
}

export function writeFiles(dir: string, files: Files): void {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  }
}

export function foldersIn(dir: string): string[] {
  if (!existsSync(dir)) return [];
  return readdirSync(dir, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && isOurs(entry.name))
    .map((entry) => entry.name)
    .toSorted();
}
