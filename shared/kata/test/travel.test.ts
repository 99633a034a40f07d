// A practice folder goes to another machine, and carries on at its step.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openStored } from "./support/stored.ts";
import { createWorld, OWN_SOLUTION, put, startedWorld } from "./support/world.ts";

async function onStepTwo() {
  const world = startedWorld();
  world.write("src/index.ts", OWN_SOLUTION);
  await world.kata("next");
  return world;
}

function pushAndClone({ top, git }, ...flags) {
  const [remote, clone] = [join(top, "remote.git"), join(top, "clone")];
  git("init", "--bare", "--initial-branch=main", remote);
  git("push", remote, "practice");
  git("clone", ...flags, remote, clone);
  return clone;
}

test("a clone is at its step, with its history, and its steps come back by a pull", async () => {
  const world = await onStepTwo();
  const { kata, git } = world;
  const cwd = pushAndClone(world, "--branch=practice", "--config=core.autocrlf=true");

  const { out, err } = await kata("status", { cwd });
  expect(out).toMatch(/1 of 2 done[^]*Step 2 of 2/);
  expect(err).toContain("a clone or a copy");
  expect(git("-C", cwd, "log", "--format=%s")).toContain("Step 1: Extract sum");
  expect(git("-C", cwd, "status", "--short")).toBe("");
  expect(git("-C", cwd, "log", "-1", "--format=%s", "solution")).toBe("Use reduce");

  await kata("solve", { cwd });
  expect((await kata("next", { cwd })).out).toContain("You have finished");
  git("pull", "--ff-only", cwd, "practice");
  expect((await kata("status")).out).toContain("2 of 2 done");
});

test("a pull moves the folder on to the step that was reached elsewhere", async () => {
  const world = startedWorld();
  const cwd = pushAndClone(world, "--branch=practice");
  put(join(cwd, "src/index.ts"), OWN_SOLUTION);
  await world.kata("next", { cwd });

  world.git("pull", "--ff-only", cwd, "practice");

  expect((await world.kata("status")).out).toMatch(/1 of 2 done[^]*Step 2 of 2/);
  expect((await world.kata("check")).out).not.toContain("Missing or edited");
});

test.each([
  ["goto 1", /1 of 2 done[^]*Step 1 of 2/],
  ["reset --all", /0 of 2 done[^]*Step 1 of 2/],
])("a pull follows a `%s` that was run elsewhere", async (command, place) => {
  const world = await onStepTwo();
  const cwd = pushAndClone(world, "--branch=practice");
  await world.kata(command, { cwd });

  world.git("pull", "--ff-only", cwd, "practice");

  expect((await world.kata("status")).out).toMatch(place);
  expect((await world.kata("status")).err).toBe("");
});

test("a look at an old commit does not undo starting over", async () => {
  const { kata, git } = await onStepTwo();
  await kata("reset --all");

  git("switch", "--create", "earlier", "HEAD~");
  await kata("status");
  git("switch", "practice");

  expect((await kata("status")).out).toMatch(/0 of 2 done[^]*Step 1 of 2/);
});

test("a clone on the remote's empty default branch is told the way, which works", async () => {
  const world = await onStepTwo();
  const cwd = pushAndClone(world);

  expect((await world.kata("status", { cwd })).err).toContain("Run `git switch practice`");
  world.git("-C", cwd, "switch", "practice");
  expect((await world.kata("status", { cwd })).out).toContain("Step 2 of 2");
});

test("a copy with no .git carries on, and a finished lesson is still finished", async () => {
  const world = await onStepTwo();
  const cwd = join(world.top, "copy");
  const filter = (path) => !/[/\\](\.git|node_modules)$/.test(path);
  cpSync(world.dir, cwd, { recursive: true, filter });

  await world.kata("solve", { cwd });
  expect((await world.kata("next", { cwd })).out).toContain("You have finished");

  const again = join(world.top, "again");
  cpSync(cwd, again, { recursive: true, filter });
  expect((await world.kata("status", { cwd: again })).out).toContain("2 of 2 done");
});

test("a clone of a pattern's moves stays guided", async () => {
  const world = createWorld({ lesson: "kind-greeting" });
  for (const args of ["start kind-greeting --guided", "solve", "next"]) await world.kata(args);
  const cwd = pushAndClone(world, "--branch=practice");

  expect((await world.kata("status", { cwd })).out).toMatch(/Step 2 of [3-8]/);
});

test("a clone of a folder of format 1 opens, and gets today's project files", async () => {
  const world = openStored("1", createWorld());
  world.write("vitest.config.js", "// my own\n");
  world.git("commit", "--all", "--message=My own settings");
  const cwd = pushAndClone(world, "--branch=practice");
  const read = (path) => world.read(join(cwd, path));

  expect((await world.kata("status", { cwd })).out).toMatch(/1 of 2 done[^]*Step 2 of 2/);
  expect(read("src/index.ts")).toBe(OWN_SOLUTION);
  expect(JSON.parse(read("package.json")).bin).toEqual({ kata: "kata.js" });
  expect(read("test/tsconfig.json")).toContain("noCheck");
  expect(read("vitest.config.js")).toBe("// my own\n");
});
