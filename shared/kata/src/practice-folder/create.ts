import * as fs from "node:fs";
import { join } from "node:path";
import { isLitter, type Lesson, startOf, stepAt, stepFiles } from "@pattern-katas/lesson";
import { isAlive } from "../../bin/processes.js";
import { patiently, removeFolderIfPossible } from "../disk.ts";
import { codeOf, UsageError } from "../errors.ts";
import { LEARNER_BRANCH } from "./branch.ts";
import { editionOf } from "./edition.ts";
import { Git } from "./git.ts";
import { isPractice, refuseCloneOfOtherBranch } from "./locate.ts";
import { setRefs } from "./objects.ts";
import { Practice } from "./practice.ts";
import { FORMAT, type Progress } from "./progress.ts";
import { IGNORED, projectFiles } from "./project-files.ts";
import { writeSolution } from "./solution.ts";
import { fingerprints, treeOf } from "./tree.ts";

const SETUP = ".kata-setup-";

/**
 * Builds the repository aside and renames it into place, so that an interrupted start leaves either
 * no practice folder or a whole one. The files are written when it is first opened.
 */
export function createPractice(lesson: Lesson, dir: string): void {
  refuseOtherFiles(dir);
  const aside = join(dir, `${SETUP}${process.pid}`);
  fs.rmSync(aside, { recursive: true, force: true });
  fs.mkdirSync(aside, { recursive: true });
  try {
    const git = initRepository(aside);
    const commits = writeSolution(git, lesson);
    setRefs(git, new Map([[`refs/heads/${LEARNER_BRANCH}`, commits[0]]]));

    const step = stepAt(lesson, 1);
    const files = [projectFiles(lesson), startOf(lesson, step), stepFiles(lesson, step)];
    new Practice(git, lesson, progressAt(lesson, step.slug)).planReplacement(
      new Map(),
      treeOf(new Map(files.flatMap((some) => [...some]))),
      { commits },
      `Start step 1: ${step.title}`,
    );
    patiently(() => fs.renameSync(git.gitDir, join(dir, ".git")));
  } catch (error) {
    // Another `start` may have won the race, and its folder is as good as ours.
    if (codeOf(error) === undefined || !isPractice(dir)) throw error;
  } finally {
    removeFolderIfPossible(aside);
  }
}

export function initRepository(dir: string): Git {
  const git = Git.init(dir, LEARNER_BRANCH);
  for (const folder of ["info", "kata"])
    fs.mkdirSync(join(git.gitDir, folder), { recursive: true });
  fs.writeFileSync(join(git.gitDir, "info", "exclude"), `${IGNORED}${SETUP}*\n`);
  return git;
}

/** The progress of a learner who has done every step before `slug`. */
export function progressAt(lesson: Lesson, slug: string): Progress {
  const index = Math.max(lesson.slugs.indexOf(slug), 0);
  const step = stepAt(lesson, index + 1);
  return {
    format: FORMAT,
    lesson: lesson.id,
    step: step.slug,
    done: lesson.slugs.slice(0, index),
    hints: [],
    arrivedWith: "",
    edition: editionOf(lesson),
    slugs: [...lesson.slugs],
    commits: [],
    provided: fingerprints(treeOf(stepFiles(lesson, step))),
  };
}

/** Removes what a killed `start` left behind. */
export function sweepSetupFolders(dir: string): void {
  for (const name of fs.readdirSync(dir)) {
    if (!name.startsWith(SETUP) || isAlive(Number(name.slice(SETUP.length)))) continue;
    removeFolderIfPossible(join(dir, name));
  }
}

function refuseOtherFiles(dir: string): void {
  if (!fs.existsSync(dir)) return;
  if (!fs.statSync(dir).isDirectory()) {
    throw new UsageError(`${dir} is a file. Name a new or empty folder with --dir.`);
  }
  const [other] = fs
    .readdirSync(dir)
    .filter((name) => !name.startsWith(SETUP) && name !== ".vscode" && !isLitter(name));
  if (other === undefined || isPractice(dir)) return;
  refuseCloneOfOtherBranch(dir);
  throw new UsageError(
    `${dir} holds other files, such as ${other}, and is not a practice folder. ` +
      "Name a new or empty folder with --dir.",
  );
}
