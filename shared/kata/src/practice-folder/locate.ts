import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { Context } from "../context.ts";
import { ifPossible } from "../disk.ts";
import { UsageError } from "../errors.ts";
import { LEARNER_BRANCH } from "./branch.ts";
import { Git } from "./git.ts";
import { readBackup } from "./progress.ts";
import { hasManifestOf } from "./project-files.ts";
import { readBriefMarker } from "./scaffold.ts";

export function isPractice(dir: string): boolean {
  const git = new Git(dir);
  if (fs.existsSync(join(git.gitDir, "kata"))) return true;
  const marker = readBriefMarker(dir);
  if (!marker) return false;
  // A brief that was copied into some other repository does not make that repository ours.
  const repository = fs.statSync(git.gitDir, { throwIfNoEntry: false });
  if (!repository) return true;
  return (
    repository.isDirectory() && (hasManifestOf(dir, marker.lesson) || readBackup(git) !== undefined)
  );
}

/** A clone opens on the remote's default branch, which need not be the learner's. */
export function refuseCloneOfOtherBranch(dir: string): void {
  const git = new Git(dir);
  if (!fs.existsSync(git.gitDir)) return;
  const brief = git.ask(["cat-file", "blob", `refs/remotes/origin/${LEARNER_BRANCH}:BRIEF.md`]);
  if (!brief?.includes("<!-- pattern-katas ")) return;
  throw new UsageError(
    `${dir} is a clone of a practice folder, on another branch. Run \`git switch ${LEARNER_BRANCH}\` there.`,
  );
}

/** `--dir`, else the practice folder we are in, else the one last worked on. */
export function locatePractice(context: Context): string {
  const { dir, spell } = context;
  if (dir !== undefined) {
    if (isPractice(dir)) return dir;
    refuseCloneOfOtherBranch(dir);
    if (foldersIn(dir).length > 0) {
      throw new UsageError(
        `${dir} is not a practice folder. Name one with --dir, or make one: ${context.spellAnywhere("start <lesson>")}`,
      );
    }
    throw new UsageError(`${dir} is not a practice folder. Make one: ${spell("start <lesson>")}`);
  }
  const [latest] = knownPractices(context);
  if (latest) return latest;
  refuseCloneOfOtherBranch(context.cwd);
  throw new UsageError(`No lesson has been started here. Try: ${spell("start prime-strategy")}`);
}

/** The folder we are in, then the others that were started from here, most recently used first. */
export function knownPractices({ cwd, dir }: Context): string[] {
  if (dir !== undefined) return isPractice(dir) ? [dir] : [];
  const inside = upwardsFrom(cwd).find(isPractice);
  for (const base of upwardsFrom(cwd)) {
    const named = base === cwd ? remembered(cwd) : [];
    const found = [...foldersIn(join(base, "practice")), ...named].filter(isPractice);
    if (found.length === 0) continue;
    const byUse = found.toSorted((a, b) => lastUsed(b) - lastUsed(a));
    return [...new Set(inside ? [inside, ...byUse] : byUse)];
  }
  return inside ? [inside] : [];
}

/** Where `start` puts a lesson. From inside one practice folder, the next goes beside it. */
export function defaultFolder({ cwd }: Context, lessonId: string): string {
  const inside = upwardsFrom(cwd).find(isPractice);
  return join(inside ? dirname(inside) : join(cwd, "practice"), lessonId);
}

export function markUsed(context: Context, dir: string): void {
  fs.writeFileSync(usedPath(dir), String(Date.now()));
  if (context.dir === undefined || remembered(context.cwd).includes(dir)) return;
  try {
    fs.mkdirSync(dirname(memoryPath(context.cwd)), { recursive: true });
    fs.writeFileSync(memoryPath(context.cwd), dir);
  } catch {
    // With no home folder to write to, the next command needs its own --dir.
  }
}

/** A folder named with `--dir` could be anywhere, so the last one used from `cwd` is noted down. */
function memoryPath(cwd: string): string {
  const state = process.env["XDG_STATE_HOME"] || join(homedir(), ".local", "state");
  return join(state, "pattern-katas", createHash("sha256").update(cwd).digest("hex").slice(0, 16));
}

function remembered(cwd: string): string[] {
  return ifPossible(() => [fs.readFileSync(memoryPath(cwd), "utf8")]) ?? [];
}

function usedPath(dir: string): string {
  return join(dir, ".git", "kata", "last-used");
}

function lastUsed(dir: string): number {
  return fs.statSync(usedPath(dir), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function foldersIn(dir: string): string[] {
  return (ifPossible(() => fs.readdirSync(dir)) ?? []).map((name) => join(dir, name));
}

function upwardsFrom(dir: string): string[] {
  return dirname(dir) === dir ? [dir] : [dir, ...upwardsFrom(dirname(dir))];
}
