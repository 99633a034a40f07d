// git, as an author has it set up, in the repository that holds the course.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UsageError } from "../errors.ts";

function git(cwd: string, ...args: string[]) {
  return spawnSync("git", args, { cwd, encoding: "utf8", windowsHide: true });
}

/** The file as it was last committed, or undefined if it is new. */
export function committedText(dir: string, path: string): string | undefined {
  if (git(dir, "cat-file", "-e", "HEAD:./lesson.ts").status !== 0) {
    throw new UsageError(
      `${dir} is in no git commit, so there is nothing to compare an edit with. ` +
        "Commit the lesson as it was, and then edit the step.",
    );
  }
  const shown = git(dir, "show", `HEAD:./${path}`);
  return shown.status === 0 ? shown.stdout.replaceAll("\r\n", "\n") : undefined;
}

/** Makes the change from `original` to `edited` in the file. False if that left conflict marks. */
export function mergeInto(path: string, original: string, edited: string): boolean {
  const dir = mkdtempSync(join(tmpdir(), "kata-carry-"));
  try {
    const later = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
    const sides = { "later-step": later, original, "your-edit": edited };
    for (const [name, text] of Object.entries(sides)) writeFileSync(join(dir, name), text);

    const { status, stdout, stderr } = git(dir, "merge-file", "--stdout", ...Object.keys(sides));
    // It exits with the number of conflicts, or with more than 127 if it could not merge at all.
    if (status === null || status > 127)
      throw new UsageError(`git cannot merge ${path}: ${stderr}`);
    if (stdout !== later) writeFileSync(path, stdout);
    return status === 0;
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
