// Commits and diffs to read, made in a temporary repository so that reading changes nothing.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Files, type Lesson, type Step, under } from "@pattern-katas/lesson";
import { Git } from "./git.ts";
import { writeCommits } from "./objects.ts";
import { writeSolution } from "./solution.ts";
import { treeOf } from "./tree.ts";

export interface StepCommit {
  readonly step: Step;
  readonly id: string;
  /** Source first, then tests. */
  readonly diff: string;
}

export function solutionCommits(root: string, lesson: Lesson): StepCommit[] {
  return inScratchRepository((git) => {
    const ids = writeSolution(git, root, lesson);
    return lesson.steps.map((step) => {
      const id = ids[step.number] ?? "";
      return { step, id, diff: git.text(["show", "--format=", id, "--", "src", "test"]) };
    });
  });
}

export function diffCode(yours: Files, solution: Files): string {
  return inScratchRepository((git) => {
    const commits = [yours, solution].map((files) => ({
      message: "One side of a diff",
      tree: treeOf(under("src", files)),
    }));
    const ids = writeCommits(git, "refs/heads/sides", commits);
    return git.text(["diff", "--src-prefix=yours/", "--dst-prefix=solution/", ...ids]);
  });
}

function inScratchRepository<T>(use: (git: Git) => T): T {
  const dir = mkdtempSync(join(tmpdir(), "kata-read-"));
  try {
    return use(Git.init(dir, "scratch"));
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
