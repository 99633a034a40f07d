import { cpSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createWorld, OWN_SOLUTION, put, snapshot, startedWorld } from "./support/world.ts";

const PROGRESS = ".git/kata/progress.json";

function onStepTwo() {
  const world = startedWorld();
  world.write("src/index.ts", OWN_SOLUTION);
  world.kata("next");
  return world;
}

describe("a killed command", () => {
  /** An environment in which the command kills itself just before its nth lasting change. */
  function dyingAt(n, top) {
    const script = join(top, "die.mjs");
    put(
      script,
      `import fs from "node:fs"; import cp from "node:child_process"; import m from "node:module";
       let left = ${n};
       const mortal = (owner, name, counts) => {
         const real = owner[name];
         owner[name] = (...args) => {
           if (counts(args) && --left === 0) process.kill(process.pid, "SIGKILL");
           return real(...args);
         };
       };
       mortal(fs, "renameSync", () => true);
       mortal(fs, "rmSync", ([path]) => path.includes("/src/"));
       mortal(cp, "spawnSync", ([, args]) => /init|fast-import|update-ref|,add,|,commit,/.test(args));
       m.syncBuiltinESMExports();`,
    );
    return { env: { NODE_OPTIONS: `--import ${JSON.stringify(script)}` } };
  }

  test("goto, killed at each point in turn, is either not begun or finished by the next", () => {
    const { kata, write, dir, top, read, remove } = startedWorld();
    write("src/index.ts", "// mine");
    write("src/more.ts", "// also mine");
    const before = snapshot(dir);
    const pristine = join(top, "pristine");
    cpSync(dir, pristine, { recursive: true });

    const outcomes = new Set();
    for (let n = 1; kata("goto 2", dyingAt(n, top)).code === null; n += 1) {
      const [step] = /Step \d/.exec(kata("status").out);
      outcomes.add(`${step}: ${read("src/index.ts").slice(0, 7)}`);
      if (step === "Step 2") kata("restore");
      expect(snapshot(dir), `killed at ${n}`).toEqual(before);
      remove(".");
      cpSync(pristine, dir, { recursive: true });
    }
    expect([...outcomes]).toEqual(["Step 1: // mine", "Step 2: export "]);
  });

  test("start, killed at each point in turn, can simply be run again", () => {
    const whole = snapshot(startedWorld().dir);
    const { kata, dir, top, remove, git } = createWorld();

    let n = 1;
    for (; kata("start averages", dyingAt(n, top)).code === null; n += 1) {
      expect(kata("start averages").code).toBe(0);
      expect(snapshot(dir), `killed at ${n}`).toEqual(whole);
      expect(git("status", "--porcelain")).toBe("");
      remove(".");
    }
    expect(n).toBeGreaterThan(10);
  });

  test("the lock files that its git left are cleared", () => {
    const { kata, write, top } = startedWorld();
    kata("goto 2", dyingAt(1, top));
    write(".git/index.lock", "");
    write(".git/refs/kata/progress.lock", "");
    write("src/index.ts", OWN_SOLUTION);

    expect(kata("next")).toMatchObject({ code: 0, err: "" });
  });
});

describe("commands at once", () => {
  test("several starts make one folder", async () => {
    const { launch, git } = createWorld();
    const codes = await Promise.all([1, 2, 3].map(() => launch("start averages").exited));

    expect(codes).toEqual([0, 0, 0]);
    expect(git("log", "--format=%s")).toBe("Start step 1: Extract sum\nAverage a list");
  });

  test("solve, reset and goto between them save the learner's work", async () => {
    const { launch, write, read, kata } = startedWorld();
    write("src/index.ts", "// mine");
    const codes = await Promise.all(
      ["solve", "reset", "goto 2"].map((args) => launch(args).exited),
    );
    kata("restore 1");

    expect(codes).toEqual([0, 0, 0]);
    expect(read("src/index.ts")).toBe("// mine");
  });

  test("two nexts move on one step, not two", async () => {
    const { launch, write, kata } = startedWorld();
    write("src/index.ts", OWN_SOLUTION);
    const codes = await Promise.all([launch("next").exited, launch("next").exited]);

    expect(new Set(codes)).toEqual(new Set([0, 1]));
    expect(kata("status").out).toContain("1 of 2 done");
  });
});

describe("damaged progress is reported and recovered", () => {
  test.each([
    ["cut short", ({ write, read }) => write(PROGRESS, read(PROGRESS).slice(0, 40))],
    ["of the wrong shape", ({ write }) => write(PROGRESS, '{ "format": 1, "step": 7 }')],
    ["deleted with its folder", ({ remove }) => remove(".git/kata")],
    ["gone with the whole repository", ({ remove }) => remove(".git")],
  ])("%s", (_name, damage) => {
    const world = onStepTwo();
    damage(world);

    expect(world.kata("list").out).toMatch(/averages .* progress damaged/);
    const { out, err } = world.kata("status");
    expect(err).toContain("has been recovered");
    expect(out).toMatch(/1 of 2 done[^]*Step 2 of 2/);
    expect(world.read("src/index.ts")).toBe(OWN_SOLUTION);
    expect(world.kata("status").err).toBe("");
  });

  test("but a newer format is refused, and left as it is", () => {
    const { kata, write, dir } = onStepTwo();
    write(PROGRESS, '{ "format": 2 }');
    const before = snapshot(dir, { skip: /^$/ });

    expect(kata("reset")).toMatchObject({ code: 2, err: expect.stringContaining("newer") });
    expect(snapshot(dir, { skip: /^$/ })).toEqual(before);
  });
});

describe("after a course update the learner keeps their code and place", () => {
  const stepsOf = ({ course }) => join(course, "katas/averages/steps");
  const renameStep = (world, from, to) =>
    renameSync(join(stepsOf(world), from), join(stepsOf(world), to));

  test("when a step is inserted before theirs", () => {
    const world = onStepTwo();
    renameStep(world, "02-use-reduce", "03-use-reduce");
    cpSync(join(stepsOf(world), "01-extract-sum"), join(stepsOf(world), "02-inserted"), {
      recursive: true,
    });

    const { out, err } = world.kata("status");
    expect(out).toContain("Step 3 of 3: Use reduce");
    expect(err).toContain("has been updated");
    expect(world.read("src/index.ts")).toBe(OWN_SOLUTION);
    expect(world.git("log", "-1", "--format=%s", "step-03")).toBe("Use reduce");
  });

  test("when their step is renamed", () => {
    const world = onStepTwo();
    renameStep(world, "02-use-reduce", "02-fold");

    expect(world.kata("status").out).toMatch(/1 of 2 done[^]*Step 2 of 2/);
    expect(world.read("src/index.ts")).toBe(OWN_SOLUTION);
  });

  test("when its tests are rewritten, even in an attempt from before", () => {
    const world = startedWorld();
    world.write("src/index.ts", OWN_SOLUTION);
    world.kata("reset");
    world.editCourse("katas/averages/steps/01-extract-sum/test/sum.test.ts", "toBe(9)", "toBe(10)");
    world.kata("restore");

    expect(world.read("src/index.ts")).toBe(OWN_SOLUTION);
    expect(world.read("test/sum.test.ts")).toContain("toBe(10)");
    expect(world.kata("check").out).toContain("expected 10, got 9");
  });
});
