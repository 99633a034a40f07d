// Commits and diffs to read, made in a temporary repository so that reading changes nothing.
import { type Files, type Lesson, type Step, under } from "@pattern-katas/lesson";
import { removeFolderIfPossible } from "../disk.ts";
import { scratchFolder } from "../scratch.ts";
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
  return inScratchRepository(root, (git) => {
    const ids = writeSolution(git, lesson);
    return lesson.steps.map((step) => {
      const id = ids[step.number] ?? "";
      return {
        step,
        id,
        diff: git.text(["show", "--format=", id, "--", "src", "test", ":!test/tsconfig.json"]),
      };
    });
  });
}

export function diffCode(root: string, yours: Files, solution: Files): string {
  return inScratchRepository(root, (git) => {
    const commits = [yours, solution].map((files) => ({
      message: "One side of a diff",
      tree: treeOf(under("src", files)),
    }));
    const ids = writeCommits(git, "refs/heads/sides", commits);
    return git.text(["diff", "--src-prefix=yours/", "--dst-prefix=solution/", ...ids]);
  });
}

function inScratchRepository<T>(root: string, use: (git: Git) => T): T {
  const dir = scratchFolder(root);
  try {
    return use(Git.init(dir, "scratch"));
  } finally {
    removeFolderIfPossible(dir);
  }
}
