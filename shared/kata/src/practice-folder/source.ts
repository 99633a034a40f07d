import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { isJudged, type Source, sourceOf } from "@pattern-katas/judge";
import { patiently } from "../disk.ts";
import { codeOf } from "../errors.ts";

export function readSource(dir: string): Source {
  const saved = filesBelow(dir, "src")
    .filter(isJudged)
    .flatMap((path) => {
      const bytes = ifPresent(() => readFileSync(join(dir, path)));
      return bytes ? [[path, bytes] as const] : [];
    });
  return sourceOf(new Map(saved));
}

/** Follows links to files. Dot-files are editors' scratch files, and are passed over. */
export function filesBelow(dir: string, folder: string): string[] {
  const items = ifPresent(() => readdirSync(join(dir, folder), { withFileTypes: true })) ?? [];
  return items
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((item) => {
      const path = `${folder}/${item.name}`;
      if (item.isDirectory()) return filesBelow(dir, path);
      return ifPresent(() => statSync(join(dir, path)))?.isFile() ? [path] : [];
    })
    .toSorted();
}

/** An editor may delete a file between our listing it and reading it. */
function ifPresent<T>(read: () => T): T | undefined {
  try {
    return patiently(read);
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "ELOOP"].includes(String(codeOf(error)))) return undefined;
    throw error;
  }
}
