// Trees go in and out of git as raw bytes. The index, ignore rules and line-end filters, which are
// the learner's to set, are never involved.
import type { Git } from "./git.ts";
import type { Entry, Tree } from "./tree.ts";

export const COURSE_EMAIL = "course@pattern-katas.invalid";

export interface Commit {
  readonly message: string;
  readonly tree: Tree;
  /** Seconds since 1970. Now, unless given. */
  readonly time?: number;
}

/** Stores the commits, each the parent of the next, points `ref` at the last, and returns their ids. */
export function writeCommits(git: Git, ref: string, commits: readonly Commit[]): string[] {
  const stream: (string | Buffer)[] = ["feature done\n", `reset ${ref}\n`];
  const data = (bytes: Buffer) => stream.push(`data ${bytes.length}\n`, bytes, "\n");

  commits.forEach(({ message, tree, time = Math.floor(Date.now() / 1000) }, index) => {
    stream.push(`commit ${ref}\nmark :${index + 1}\n`);
    stream.push(`committer Pattern Katas <${COURSE_EMAIL}> ${time} +0000\n`);
    data(Buffer.from(`${message}\n`));
    stream.push("deleteall\n");
    for (const [path, entry] of tree) {
      stream.push(`M ${entry.mode} inline ${quote(path)}\n`);
      data(entry.data);
    }
    stream.push(`\nget-mark :${index + 1}\n`);
  });
  stream.push("done\n");

  const input = Buffer.concat(stream.map((part) => Buffer.from(part)));
  // Left to itself, git folds `a.ts` and `A.ts` into one on some systems.
  const args = ["-c", "core.ignoreCase=false", "fast-import", "--quiet", "--force"];
  return git.text(args, input).trim().split("\n");
}

// oxlint-disable no-control-regex -- git ends each path with a NUL
export function readCommit(git: Git, revision: string): Tree {
  const listing = [
    ...git.text(["ls-tree", "-r", "-z", revision]).matchAll(/(\d+) blob (\w+)\t([^]*?)\0/g),
  ];
  const blobs = git.bytes(["cat-file", "--batch"], listing.map((row) => `${row[2]}\n`).join(""));

  const tree = new Map<string, Entry>();
  let offset = 0;
  for (const [, mode = "", , path = ""] of listing) {
    const start = blobs.indexOf("\n", offset) + 1;
    const size = Number(blobs.toString("utf8", offset, start).split(" ")[2]);
    tree.set(path, { mode, data: blobs.subarray(start, start + size) });
    offset = start + size + 1;
  }
  return tree;
}

/** An undefined id deletes the ref. */
export function setRefs(git: Git, refs: ReadonlyMap<string, string | undefined>): void {
  const lines = [...refs].map(([ref, id]) => (id ? `update ${ref} ${id}\n` : `delete ${ref}\n`));
  git.text(["update-ref", "--stdin"], lines.join(""));
}

function quote(path: string): string {
  return `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
