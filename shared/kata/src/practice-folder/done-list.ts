// Progress lives in `.git`, where a clone does not look. This list is committed, so it travels.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Files } from "@pattern-katas/lesson";
import { ifPossible } from "../disk.ts";

export const DONE_LIST = ".kata-done";

export function doneListOf(slugs: readonly string[]): Files {
  const lines = ["# The steps that you have done, for a clone or a copy of this folder.", ...slugs];
  return new Map([[DONE_LIST, `${lines.join("\n")}\n`]]);
}

export function readDoneList(dir: string): string[] | undefined {
  const text = ifPossible(() => readFileSync(join(dir, DONE_LIST), "utf8"));
  return text?.split(/\r?\n/).filter((line) => /^[a-z0-9-]+$/.test(line));
}
