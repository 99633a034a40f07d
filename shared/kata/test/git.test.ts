import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createWorld, OWN_SOLUTION, put, snapshot, startedWorld } from "./support/world.ts";

function putFailingHooks(folder) {
  for (const hook of ["pre-commit", "prepare-commit-msg", "reference-transaction"]) {
    put(join(folder, hook), "#!/bin/sh\nexit 1\n");
    chmodSync(join(folder, hook), 0o755);
  }
}

test("personal settings, git variables and an odd path change nothing, not even commit ids", async () => {
  const world = createWorld({ folder: "Мои [уроки] (1) 練習" });
  const other = join(world.cwd, ".git");
  execFileSync("git", ["init", "--quiet", world.cwd], { env: world.env });
  putFailingHooks(join(world.home, "hooks"));
  put(join(world.home, ".config/git/ignore"), "*.ts\n");
  put(
    join(world.home, ".gitconfig"),
    `[user]\nname = Grace\nemail = grace@example.com\n[commit]\ngpgSign = true\n[color]\nui = always
     [core]\nautocrlf = true\nhooksPath = ${join(world.home, "hooks")}\n[diff]\nexternal = false`,
  );
  const env = {
    GIT_DIR: other,
    GIT_WORK_TREE: world.cwd,
    GIT_INDEX_FILE: join(other, "index"),
    GIT_OBJECT_DIRECTORY: join(other, "objects"),
    GIT_DEFAULT_HASH: "sha256",
    GIT_COMMITTER_DATE: "2001-01-01T00:00:00",
    TZ: "Asia/Kathmandu",
  };
  const otherBefore = snapshot(other);

  await world.kata("start averages", { env });
  expect((await world.kata("diff", { env })).out).toContain("\n+export function sum");
  world.write("src/index.ts", OWN_SOLUTION);
  expect(await world.kata("next", { env })).toMatchObject({ code: 0, err: "" });

  expect(world.git("log", "-1", "--format=%an %s", "--", "src")).toBe("Grace Step 1: Extract sum");
  expect(world.git("rev-parse", "solution")).toBe(startedWorld().git("rev-parse", "solution"));
  expect(snapshot(other)).toEqual(otherBefore);
});

test("a brief that was copied into another repository does not make it a practice folder", async () => {
  const { kata, cwd, env, read } = startedWorld();
  const project = join(cwd, "project");
  execFileSync("git", ["init", "--quiet", project], { env });
  put(join(project, "BRIEF.md"), read("BRIEF.md"));

  expect((await kata("reset --dir project")).err).toContain("is not a practice folder");
});

describe("the learner's own git habits", () => {
  test("commits, a branch, hooks, a stash, a clean and a prune lose no attempt or progress", async () => {
    const { kata, git, write, read, dir } = startedWorld();
    write("src/index.ts", "// an early try");
    await kata("solve");
    git("switch", "-c", "my-way");
    git("commit", "-am", "wip");
    write("src/index.ts", OWN_SOLUTION);
    git("stash");
    git("clean", "-fdx");
    git("reflog", "expire", "--expire=now", "HEAD");
    git("gc", "--prune=now");
    git("stash", "pop");
    putFailingHooks(join(dir, ".git/hooks"));

    expect((await kata("next")).code).toBe(0);
    expect(git("show", "my-way:src/index.ts")).toBe(OWN_SOLUTION.trim());
    await kata("restore");
    expect(read("src/index.ts")).toBe("// an early try");
  });

  test.each([
    ["step-01", /on no branch.*git switch practice/],
    ["solution", /on the solution branch.*git switch practice/],
  ])("next will not commit while %s is checked out", async (revision, message) => {
    const { kata, git } = startedWorld();
    git("checkout", revision);
    const head = git("rev-parse", "HEAD");

    expect(await kata("next")).toMatchObject({ code: 2, err: expect.stringMatching(message) });
    expect(git("rev-parse", "HEAD")).toBe(head);
  });

  test("a deleted solution branch and tag come back", async () => {
    const { kata, git } = startedWorld();
    const before = git("rev-parse", "solution", "step-01");
    git("branch", "-D", "solution");
    git("tag", "-d", "step-01");
    await kata("status");

    expect(git("rev-parse", "solution", "step-01")).toBe(before);
  });

  test("a commit made on the solution branch is kept on a branch of its own", async () => {
    const { kata, git } = startedWorld();
    git("switch", "solution");
    git("commit", "--allow-empty", "-m", "my idea");
    git("switch", "practice");

    const [kept] = /kept-\w+/.exec((await kata("status")).err);
    expect(git("log", "-1", "--format=%s", kept)).toBe("my idea");
    expect(git("log", "-1", "--format=%s", "solution")).toBe("Use reduce");
  });
});
