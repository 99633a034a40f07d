import { readFileSync } from "node:fs";
import { join } from "node:path";
import { judge, type Runner, type Source, type Verdict } from "@pattern-katas/judge";
import { under } from "@pattern-katas/lesson";
import type { Practice } from "./practice.ts";
import { readProgress } from "./progress.ts";
import { filesBelow, readSource } from "./source.ts";

export interface Checked extends Verdict {
  /** Tests whose copy in the folder is missing or edited, and so is not what ran. */
  readonly alteredTests: readonly string[];
}

/** Puts the folder's `src/` before the judge. */
export async function checkFolder(
  { dir, lesson, step }: Practice,
  runner: Runner,
  signal?: AbortSignal,
): Promise<Checked> {
  const copies = filesBelow(dir, "test");
  const alteredTests = [...under("test", step.files)]
    .filter(
      ([path, text]) =>
        !copies.includes(path) ||
        readFileSync(join(dir, path), "utf8").replaceAll("\r\n", "\n") !== text,
    )
    .map(([path]) => path);
  return { ...(await judge(lesson, step, readSource(dir), runner, signal)), alteredTests };
}

/** False if the code has been saved, or the learner has moved, since the verdict's run began. */
export function isCurrent({ step, source }: Verdict, { dir }: { dir: string }): boolean {
  const serialise = ({ files, faults }: Source) => JSON.stringify([[...files], faults]);
  return readProgress(dir)?.step === step.slug && serialise(readSource(dir)) === serialise(source);
}
