import * as z from "zod";
import type { Git } from "./git.ts";
import { readCommit, writeCommits } from "./objects.ts";
import { sameTree, type Tree } from "./tree.ts";

const PREFIX = "refs/kata/attempts/";

const details = z.object({ step: z.string(), provided: z.record(z.string(), z.string()) });

/** The whole folder, as it was just before a command replaced some of it. */
export interface Attempt extends z.output<typeof details> {
  readonly id: number;
  readonly ref: string;
  /** Such as "before reset". */
  readonly reason: string;
  readonly savedAt: Date;
}

/** Oldest first. */
export function listAttempts(git: Git): Attempt[] {
  const format = "--format=%(refname)%09%(committerdate:unix)%09%(subject)%09%(body)";
  return git
    .text(["for-each-ref", format, PREFIX])
    .split("\n")
    .filter(Boolean)
    .map((line) => {
      const [ref = "", seconds, reason = "", body = ""] = line.split("\t");
      const id = Number(ref.slice(PREFIX.length));
      const savedAt = new Date(Number(seconds) * 1000);
      return { ...details.parse(JSON.parse(body)), id, ref, reason, savedAt };
    })
    .toSorted((a, b) => a.id - b.id);
}

/** Returns the attempt's id. Saving the same work twice running makes one attempt. */
export function saveAttempt(
  git: Git,
  tree: Tree,
  reason: string,
  { step, provided }: z.output<typeof details>,
): number {
  const latest = listAttempts(git).at(-1);
  if (latest?.step === step && sameTree(readCommit(git, latest.ref), tree)) return latest.id;

  const id = (latest?.id ?? 0) + 1;
  const message = `${reason}\n\n${JSON.stringify({ step, provided })}`;
  writeCommits(git, `${PREFIX}${id}`, [{ message, tree }]);
  return id;
}
