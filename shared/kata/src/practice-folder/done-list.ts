import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DONE_LIST } from "@pattern-katas/lesson";
import { ifPossible } from "../disk.ts";

export function readDoneList(dir: string): string[] | undefined {
  const text = ifPossible(() => readFileSync(join(dir, DONE_LIST), "utf8"));
  return text?.split(/\r?\n/).filter((line) => /^[a-z0-9-]+$/.test(line));
}
