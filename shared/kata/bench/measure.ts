import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";

export const root = resolve(import.meta.dirname, "../../..");
export const KATA = join(root, "shared", "kata", "bin", "kata.js");
export const VITEST = join(root, "node_modules", "vitest", "vitest.mjs");
export const TSC = join(root, "node_modules", "typescript", "bin", "tsc");

/** Both sides of every comparison get this: none of the variables that slow Node's start. */
export const env = { PATH: process.env["PATH"], HOME: process.env["HOME"], NO_COLOR: "1" };

/** Runs a Node script to its end and returns the milliseconds. A failure is never a fast time. */
export function timeNode(cwd: string, args: readonly string[], extraEnv = {}): number {
  const began = performance.now();
  const result = spawnSync(process.execPath, args, { cwd, env: { ...env, ...extraEnv } });
  if (result.status === 0) return performance.now() - began;
  throw new Error(
    `${args.join(" ")} failed:\n${result.stdout.toString()}${result.stderr.toString()}`,
  );
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

type Sample = () => number[] | Promise<number[]>;

/** Takes turns between the two, so that a change in the machine's load falls on both. */
export async function compare(title: string, rounds: number, ours: Sample, other: Sample) {
  const mine: number[] = [];
  const theirs: number[] = [];
  for (let round = 0; round < rounds; round += 1) {
    mine.push(...(await ours()));
    theirs.push(...(await other()));
  }
  const [a, b] = [median(mine), median(theirs)];
  console.log(
    `${title}\n  ${a.toFixed(0)} ms against ${b.toFixed(0)} ms: ratio ${(a / b).toFixed(2)}`,
  );
}
