import { cpSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { OWN_SOLUTION, snapshot, startedWorld } from "./support/world.ts";

const PROGRESS = ".git/kata/progress.json";

async function onStepTwo() {
  const world = startedWorld();
  world.write("src/index.ts", OWN_SOLUTION);
  await world.kata("next");
  return world;
}

describe("damaged progress is reported and recovered", () => {
  test.each([
    ["cut short", ({ write, read }) => write(PROGRESS, read(PROGRESS).slice(0, 40))],
    ["of the wrong shape", ({ write }) => write(PROGRESS, '{ "format": 1, "step": 7 }')],
    ["deleted with its folder", ({ remove }) => remove(".git/kata")],
    ["gone with the whole repository", ({ remove }) => remove(".git")],
  ])("%s", async (_name, damage) => {
    const world = await onStepTwo();
    damage(world);

    expect((await world.kata("list")).out).toMatch(/averages .* progress damaged/);
    const { out, err } = await world.kata("status");
    expect(err).toContain("has been recovered");
    expect(out).toMatch(/1 of 2 done[^]*Step 2 of 2/);
    expect(world.read("src/index.ts")).toBe(OWN_SOLUTION);
    expect((await world.kata("status")).err).toBe("");
  });

  test("but a newer format is refused, and left as it is", async () => {
    const { kata, write, dir } = await onStepTwo();
    write(PROGRESS, '{ "format": 2 }');
    const before = snapshot(dir, { skip: /^$/ });

    expect(await kata("reset")).toMatchObject({ code: 2, err: expect.stringContaining("newer") });
    expect(snapshot(dir, { skip: /^$/ })).toEqual(before);
  });
});

describe("after a course update the learner keeps their code and place", () => {
  const stepsOf = ({ course }) => join(course, "katas/averages/steps");
  const renameStep = (world, from, to) =>
    renameSync(join(stepsOf(world), from), join(stepsOf(world), to));

  test("when a step is inserted before theirs", async () => {
    const world = await onStepTwo();
    renameStep(world, "02-use-reduce", "03-use-reduce");
    cpSync(join(stepsOf(world), "01-extract-sum"), join(stepsOf(world), "02-inserted"), {
      recursive: true,
    });

    const { out, err } = await world.kata("status");
    expect(out).toContain("Step 3 of 3: Use reduce");
    expect(err).toContain("has been updated");
    expect(world.read("src/index.ts")).toBe(OWN_SOLUTION);
    expect(world.git("log", "-1", "--format=%s", "step-03")).toBe("Use reduce");
  });

  test("and a finished kata stays finished when one of its steps is split", async () => {
    const world = await onStepTwo();
    await world.kata("solve");
    await world.kata("next");
    renameStep(world, "02-use-reduce", "03-use-reduce");
    cpSync(join(stepsOf(world), "01-extract-sum"), join(stepsOf(world), "02-inserted"), {
      recursive: true,
    });

    expect((await world.kata("list")).out).toMatch(/averages.*✓ done/);
    expect((await world.kata("status")).out).toContain("3 of 3 done");
  });

  test("when their step is renamed", async () => {
    const world = await onStepTwo();
    renameStep(world, "02-use-reduce", "02-fold");

    expect((await world.kata("status")).out).toMatch(/1 of 2 done[^]*Step 2 of 2/);
    expect(world.read("src/index.ts")).toBe(OWN_SOLUTION);
  });

  test("when its tests are rewritten, even in an attempt from before", async () => {
    const world = startedWorld();
    world.write("src/index.ts", OWN_SOLUTION);
    await world.kata("reset");
    world.editCourse("katas/averages/steps/01-extract-sum/test/sum.test.ts", "toBe(9)", "toBe(10)");
    await world.kata("restore");

    expect(world.read("src/index.ts")).toBe(OWN_SOLUTION);
    expect(world.read("test/sum.test.ts")).toContain("toBe(10)");
    expect((await world.kata("check")).out).toContain("expected 10, got 9");
  });
});
