import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createWorld, OWN_SOLUTION, put, snapshot, startedWorld } from "../support/world.ts";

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

  test("goto, killed at each point in turn, is either not begun or finished by the next", async () => {
    const { kata, kataProcess, write, dir, top, read, remove } = startedWorld();
    write("src/index.ts", "// mine");
    write("src/more.ts", "// also mine");
    const before = snapshot(dir);
    const pristine = join(top, "pristine");
    cpSync(dir, pristine, { recursive: true });

    const outcomes = new Set();
    for (let n = 1; kataProcess("goto 2", dyingAt(n, top)).code === null; n += 1) {
      const [step] = /Step \d/.exec((await kata("status")).out);
      outcomes.add(`${step}: ${read("src/index.ts").slice(0, 7)}`);
      if (step === "Step 2") await kata("restore");
      expect(snapshot(dir), `killed at ${n}`).toEqual(before);
      remove(".");
      cpSync(pristine, dir, { recursive: true });
    }
    expect([...outcomes]).toEqual(["Step 1: // mine", "Step 2: export "]);
  });

  test("start, killed at each point in turn, can simply be run again", async () => {
    const whole = snapshot(startedWorld().dir);
    const { kata, kataProcess, dir, top, remove, git } = createWorld();

    let n = 1;
    for (; kataProcess("start averages", dyingAt(n, top)).code === null; n += 1) {
      expect((await kata("start averages")).code).toBe(0);
      expect(snapshot(dir), `killed at ${n}`).toEqual(whole);
      expect(git("status", "--porcelain")).toBe("");
      remove(".");
    }
    expect(n).toBeGreaterThan(10);
  });

  test("the lock files that its git left are cleared", async () => {
    const { kata, kataProcess, write, top } = startedWorld();
    kataProcess("goto 2", dyingAt(1, top));
    write(".git/index.lock", "");
    write(".git/refs/kata/progress.lock", "");
    write("src/index.ts", OWN_SOLUTION);

    expect(await kata("next")).toMatchObject({ code: 0, err: "" });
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
    await kata("restore 1");

    expect(codes).toEqual([0, 0, 0]);
    expect(read("src/index.ts")).toBe("// mine");
  });

  test("two nexts move on one step, not two", async () => {
    const { launch, write, kata } = startedWorld();
    write("src/index.ts", OWN_SOLUTION);
    const codes = await Promise.all([launch("next").exited, launch("next").exited]);

    expect(new Set(codes)).toEqual(new Set([0, 1]));
    expect((await kata("status")).out).toContain("1 of 2 done");
  });
});
