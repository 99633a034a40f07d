import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const formats = join(import.meta.dirname, "../formats");

/** Makes the world's practice folder from a sample in `formats/`. */
export function openStored(sample, world) {
  const { dir, env, git, write } = world;
  const stored = (name) => readFileSync(join(formats, sample, name));
  mkdirSync(dir, { recursive: true });
  git("init", "--initial-branch=practice");
  execFileSync("git", ["fast-import", "--quiet"], {
    cwd: dir,
    env,
    input: stored("repository.txt"),
  });
  git("reset", "--hard");
  write(".git/kata/progress.json", stored("progress.json"));
  return world;
}
