import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ifPossible } from "../disk.ts";

/** The last line of the brief says where the learner is, should all else be lost or left behind. */
export function readBriefMarker(dir: string): { lesson: string; step: string } | undefined {
  const text = ifPossible(() => readFileSync(join(dir, "BRIEF.md"), "utf8")) ?? "";
  const [, lesson, step] = /<!-- pattern-katas (\S+) (\S+) -->/.exec(text) ?? [];
  return lesson && step ? { lesson, step } : undefined;
}
