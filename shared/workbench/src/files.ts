import { isJudged } from "@pattern-katas/judge";
import type { Files } from "@pattern-katas/lesson/model";

export const ENTRY = "src/index.ts";

export function sameFiles(a: Files, b: Files): boolean {
  return a.size === b.size && [...a].every(([path, text]) => b.get(path) === text);
}

/** Why a file cannot have this path, beside these others. It must be able to live on any disk. */
export function faultOfPath(path: string, others: Iterable<string>): string | undefined {
  const [top, ...names] = path.split("/");
  if (top !== "src" || names.some((name) => /^$|^[. ]|[. ]$|^node_modules$/.test(name))) {
    return "Write a path inside src/, such as formats/csv.ts. No part of it may be empty, or begin or end with a dot or a space.";
  }
  if (/[\\:*?"<>|\p{Cc}]|\/(con|prn|aux|nul|com\d|lpt\d)[./]/iu.test(path) || path.length > 120) {
    return 'That name would not work on every system. Keep it short, and leave out \\ : * ? " < > and |.';
  }
  if (!isJudged(path)) return "Give it a name that ends in .ts, such as format.ts.";
  const folded = `${path.toLowerCase()}/`;
  const clash = [...others].find((other) => {
    const theirs = `${other.toLowerCase()}/`;
    return theirs.startsWith(folded) || folded.startsWith(theirs);
  });
  return clash && `There is already ${clash}. Choose another name.`;
}
