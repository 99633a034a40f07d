import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as z from "zod";
import { patiently } from "../disk.ts";
import { UsageError } from "../errors.ts";
import type { Git } from "./git.ts";
import { writeCommits } from "./objects.ts";
import { treeOf } from "./tree.ts";

/** Raise this, and add a tested migration, for any change but a new optional field. */
export const FORMAT = 1;

const BACKUP_REF = "refs/kata/progress";

const schema = z.object({
  format: z.literal(FORMAT),
  lesson: z.string(),
  /** Steps are named by slug everywhere, since a course update may renumber them. */
  step: z.string(),
  /** The move to come back to, while a pattern is being taken as a challenge. */
  leftAt: z.string().optional(),
  /** A pattern's moves and its challenge share this list, and the list of hints. */
  done: z.array(z.string()),
  hints: z.array(z.object({ step: z.string(), shown: z.number() })),
  /** Unused. Format 1 has it, and a course that has not been updated expects it. */
  arrivedWith: z.string(),
  /** The lesson as this folder last saw it: its fingerprint, its steps, its solution commits. */
  edition: z.string(),
  slugs: z.array(z.string()),
  commits: z.array(z.string()),
  /** The brief and tests that the lesson put in the folder: path and fingerprint. */
  provided: z.record(z.string(), z.string()),
  /** Set while files are being replaced, so that the next command can finish the job. */
  pending: z.object({ from: z.string(), to: z.string(), commit: z.string().optional() }).optional(),
});

export type Progress = z.output<typeof schema>;

export function progressPath(dir: string): string {
  return join(dir, ".git", "kata", "progress.json");
}

/** Undefined when the file is missing or damaged. */
export function readProgress(dir: string): Progress | undefined {
  return parse(dir, () => readFileSync(progressPath(dir), "utf8"));
}

export function readBackup(git: Git): Progress | undefined {
  const text = git.ask(["cat-file", "blob", `${BACKUP_REF}:progress.json`]);
  return parse(git.dir, () => text ?? "");
}

export function writeProgress(git: Git, progress: Progress): void {
  const text = `${JSON.stringify(progress, null, 2)}\n`;
  const tree = treeOf(new Map([["progress.json", text]]));
  writeCommits(git, BACKUP_REF, [{ message: "A copy of the progress file", tree }]);

  const path = progressPath(git.dir);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, text, { flush: true });
  patiently(() => renameSync(`${path}.new`, path));
}

function parse(dir: string, read: () => string): Progress | undefined {
  let stored: unknown;
  try {
    stored = JSON.parse(read().replace(/^\uFEFF/, ""));
  } catch {
    return undefined;
  }
  const format = z.object({ format: z.number() }).safeParse(stored).data?.format ?? FORMAT;
  if (format > FORMAT) {
    throw new UsageError(
      `${dir} was written by a newer Pattern Katas (format ${format}; this one reads up to ` +
        `${FORMAT}). Update the course. Nothing was changed.`,
    );
  }
  return schema.safeParse(stored).data;
}
