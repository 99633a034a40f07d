// Each folder in formats/ is a practice repository as a release stored it: `git fast-export --all`
// and progress.json. Never regenerate one. A new format adds a folder, and the old ones still open.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FORMAT } from "../src/practice-folder/progress.ts";
import { createWorld, OWN_SOLUTION } from "./support/world.ts";

const formats = join(import.meta.dirname, "formats");

test("today's format has a stored sample", () => {
  expect(readdirSync(formats)).toContain(String(FORMAT));
});

test.each(readdirSync(formats))("a folder of format %s opens with all its work", (format) => {
  const { dir, env, git, write, read, kata } = createWorld();
  const stored = (name) => readFileSync(join(formats, format, name));
  mkdirSync(dir, { recursive: true });
  git("init", "--initial-branch=practice");
  execFileSync("git", ["fast-import", "--quiet"], {
    cwd: dir,
    env,
    input: stored("repository.txt"),
  });
  git("reset", "--hard");
  write(".git/kata/progress.json", stored("progress.json"));
  const inFolder = (args) => kata(args, { cwd: dir });

  const status = inFolder("status");
  expect(status.out).toContain("Step 2 of 2");
  expect(status.err).not.toContain("damaged");
  expect(read("src/index.ts")).toBe(OWN_SOLUTION);
  expect(inFolder("hint").out).toContain("Hint 2 of 3");

  inFolder("prev");
  expect(read("src/index.ts")).toBe(OWN_SOLUTION);

  inFolder("restore 1");
  expect(read("src/index.ts")).toBe("// a first try\n");
  expect(read("src/notes.txt")).toBe("my notes\n");
});
