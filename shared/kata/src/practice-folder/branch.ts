// The learner's own branch: the one part of the repository that is driven as a person would.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { DONE_LIST } from "@pattern-katas/lesson";
import type { Git } from "./git.ts";
import { SOLUTION_REF } from "./solution.ts";

export const LEARNER_BRANCH = "practice";

/** How the commit of `reset --all` begins. */
export const START_OVER = "Start over at step 1";

/** The last commit that the progress file takes account of. */
const SEEN_REF = "refs/kata/seen";

const UNFINISHED = {
  MERGE_HEAD: "merge",
  CHERRY_PICK_HEAD: "cherry-pick",
  REVERT_HEAD: "revert",
  "rebase-merge": "rebase",
  "rebase-apply": "rebase",
};

/** Why a commit now would do harm or get lost, with the fix; undefined when it is safe. */
export function obstacleToCommit(git: Git): string | undefined {
  for (const [file, operation] of Object.entries(UNFINISHED)) {
    if (!existsSync(join(git.gitDir, file))) continue;
    return `A git ${operation} is under way in ${git.dir}. Finish it, or run \`git ${operation} --abort\`.`;
  }
  const lock = join(git.gitDir, "index.lock");
  if (existsSync(lock)) return `Another git command is running. If none is, delete ${lock}.`;

  const head = git.ask(["symbolic-ref", "--quiet", "HEAD"]);
  if (head !== undefined && head !== SOLUTION_REF) return undefined;
  return (
    `${git.dir} is on ${head ? "the solution branch" : "no branch"}, where your work does not ` +
    `belong. Run \`git switch ${LEARNER_BRANCH}\` there, or \`git switch -c <name>\` to go on from here.`
  );
}

export function commitEverything(git: Git, message: string): void {
  const settings = git.commitSettings();
  // This "fails" when it has passed over something, such as an empty repository in a subfolder.
  git.ask([...settings, "add", "--all", "--ignore-errors"]);
  if (git.ask(["diff", "--cached", "--quiet"]) !== undefined) return;
  git.text([...settings, "commit", "--quiet", "--no-verify", "--file=-"], message);
  markSeen(git);
}

export function markSeen(git: Git): void {
  git.ask(["update-ref", SEEN_REF, "HEAD"]);
}

/** The subjects of new commits that change the learner's place. Going back to an old commit brings none. */
export function commitsFromElsewhere(git: Git): string[] {
  if (obstacleToCommit(git)) return [];
  const log = (range: string, ...files: string[]) =>
    git.ask(["log", "--format=%s", range, "--", ...files]);
  // An earlier version kept no such ref, and wrote no list of done steps either.
  const subjects = log(`${SEEN_REF}..HEAD`, "BRIEF.md", DONE_LIST) ?? log("HEAD", DONE_LIST);
  return subjects?.match(/.+/g) ?? [];
}
