import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createWorld, OWN_SOLUTION, put, snapshot, startedWorld } from "./support/world.ts";

describe("list", () => {
  test("prints the documented fields as JSON, and is what no command means in a pipe", () => {
    const { kata } = createWorld();

    expect(JSON.parse(kata("list --json").out)).toEqual([
      { id: "averages", kind: "kata", category: "katas", title: "Averages", steps: 2 },
      {
        id: "kind-greeting",
        kind: "pattern",
        category: "behavioural",
        title: "Kind Greeting",
        steps: 1,
      },
    ]);
    expect(kata([]).out).toBe(kata("list").out);
    expect(kata("--json").out).toBe(kata("list --json").out);
  });

  test("shows progress", () => {
    const { kata } = startedWorld();
    kata("solve");
    kata("next");

    expect(kata("list").out).toMatch(/averages .* 1 of 2 done/);
  });

  test("uses colour only when asked, and never under NO_COLOR", () => {
    const { kata } = createWorld();

    expect(kata("list").out).not.toContain("\x1b");
    expect(kata("list", { env: { FORCE_COLOR: "1" } }).out).toContain("\x1b");
    expect(kata("list", { env: { FORCE_COLOR: "1", NO_COLOR: "1" } }).out).not.toContain("\x1b");
  });
});

test("list and start load neither vitest nor the type checker", () => {
  const { kata, top } = createWorld();
  const hooks = `export function resolve(specifier, context, next) {
    if (/node_modules.(vitest|typescript)./.test(specifier)) throw new Error("loaded " + specifier);
    return next(specifier, context);
  }`;
  put(join(top, "hooks.mjs"), hooks);
  put(
    join(top, "watchman.mjs"),
    `import cp from "node:child_process"; import m from "node:module";
     cp.fork = () => { throw new Error("forked"); }; m.syncBuiltinESMExports();
     m.register("./hooks.mjs", import.meta.url);`,
  );
  const env = { NODE_OPTIONS: `--import ${JSON.stringify(join(top, "watchman.mjs"))}` };

  expect(kata("list", { env })).toMatchObject({ code: 0 });
  expect(kata("start averages", { env })).toMatchObject({ code: 0 });
  expect(kata("check", { env }).err).toContain("forked");
});

describe("practising", () => {
  test("a pattern goes from not yet to its debrief", () => {
    const { kata } = createWorld();

    const started = kata("start kind-greeting --watch");
    expect(started.code).toBe(0);
    expect(started.out).toMatch(/practice.kind-greeting[^]*Norway[^]*not yet[^]*kata check/);

    const checked = kata("check --json");
    expect(checked.code).toBe(1);
    expect(JSON.parse(checked.out)).toEqual({
      lesson: "kind-greeting",
      step: 1,
      steps: 1,
      done: false,
      failures: [
        {
          name: "greets in the caller's own words",
          message: "expected Hei, Ada!, got Hello, Ada! (test/change.test.ts:6)",
        },
      ],
    });

    const refused = kata("next");
    expect(refused.code).toBe(1);
    expect(refused.out).toMatch(/kata hint[^]*kata solve/);

    kata("solve");
    expect(kata("next")).toMatchObject({
      code: 0,
      out: expect.stringContaining("What can a caller do now?"),
    });
    expect(kata("list").out).toContain("✓ done");
  });

  test("next keeps and commits the learner's own solution", () => {
    const { kata, write, read, git } = startedWorld();
    write("src/index.ts", OWN_SOLUTION);

    expect(kata("next").code).toBe(0);
    expect(read("src/index.ts")).toBe(OWN_SOLUTION);
    expect(read("BRIEF.md")).toContain("step 2 of 2");
    expect(git("log", "-1", "--format=%s", "--", "src")).toBe("Step 1: Extract sum");
    expect(git("status", "--porcelain")).toBe("");
  });

  test("a tidy step is done once the code has changed by more than white space", () => {
    const { kata, write } = startedWorld();
    write("src/index.ts", OWN_SOLUTION);
    kata("next");
    write("src/index.ts", `\n${OWN_SOLUTION.replaceAll("\n", "\r\n")}`);
    expect(kata("check").out).toContain("the code has not changed yet");

    write("src/index.ts", OWN_SOLUTION.replaceAll("rest", "others"));
    const { code, out } = kata("check");
    expect(code).toBe(0);
    expect(out).toMatch(/No test can judge the shape[^]*kata diff/);
  });

  test("hints come one at a time, and start again on each step", () => {
    const { kata } = startedWorld();

    const firstLines = [1, 2, 3].map(() => kata("hint").out.slice(0, 11));
    expect(firstLines).toEqual(["Hint 1 of 3", "Hint 2 of 3", "Hint 3 of 3"]);
    expect(kata("hint").out).toContain("That is all of them");
    kata("goto 2");
    expect(kata("hint").out).toContain("Hint 1 of 3. Arrays have");
  });

  test("diff goes from the learner's code to the solution", () => {
    const { kata } = startedWorld();

    expect(kata("diff").out).toContain("+export function sum");
    kata("solve");
    expect(kata("diff").out).toContain("the same as this step's solution");
  });

  test("goto brings our start the first time, and the learner's own code after that", () => {
    const { kata, write, read, has } = startedWorld();
    write("src/index.ts", "// step 1");
    kata("goto 2");
    expect(read("src/index.ts")).toContain("export function sum");

    write("src/extra.ts", "// step 2");
    kata("prev");
    expect([read("src/index.ts"), has("src/extra.ts")]).toEqual(["// step 1", false]);
    kata("goto 2");
    expect(read("src/extra.ts")).toBe("// step 2");
  });

  test("acts on the folder we are in, else on the one last worked on", () => {
    const { kata, dir, top } = startedWorld();
    kata("start kind-greeting");
    expect(kata("status").out).toContain("Kind Greeting");
    expect(kata("status", { cwd: join(dir, "src") }).out).toContain("Averages");

    kata(["start", "kind-greeting", "--dir", join(top, "elsewhere")]);
    expect(kata("status").out).toContain("elsewhere");
  });
});

describe("reading", () => {
  test("steps, show and walk give the solution's real commits, and make no folder", () => {
    const reader = createWorld();
    const id = startedWorld().git("rev-parse", "--short=7", "step-01");

    expect(reader.kata("steps averages").out).toContain(`step-01 ${id} Extract sum`);
    expect(reader.kata("show averages 1").out).toMatch(/useful by itself[^]*\+export function sum/);
    expect(reader.kata("walk averages").out).toMatch(/step-00[^]*step-01[^]*step-02/);
    expect(readdirSync(reader.cwd)).toEqual([]);
  });

  test("a lesson's name may come as several words", () => {
    expect(createWorld().kata("show Kind GREETING 1").out).toContain("Refactor to Kind Greeting");
  });
});

describe("a wrong call gets one message and exit 2, and changes nothing", () => {
  test.each([
    ["start avrages", /no lesson called "avrages". Did you mean averages\?/],
    ["start ../katas/averages", /no lesson called/],
    ["goto 3", /Give a number from 1 to 2/],
    ["goto 0", /Give a number from 1 to 2/],
    ["goto two", /Give a number from 1 to 2/],
    ["prev", /Step 1 is the first/],
    ["show averages 9", /Give a number from 0 to 2/],
    ["restore", /no saved attempt/],
    ["start averages --dir taxes", /holds other files, such as 2026.ods/],
    ["start averages --dir taxes/2026.ods", /is a file/],
    ["start kind-greeting --dir practice/averages", /holds your work on averages/],
    ["reset --dir taxes", /is not a practice folder/],
    ["hint --json", /works only with list, check, watch/],
    ["chekc", /Did you mean check\?/],
    ["new pattern ../up", /cannot name a package/],
    ["new pattern averages", /is taken/],
  ])("%s", (args, message) => {
    const { kata, cwd } = startedWorld();
    put(join(cwd, "taxes/2026.ods"), "figures");
    const before = snapshot(cwd, { skip: /last-used/ });

    const { code, out, err } = kata(args);

    expect({ code, out }).toEqual({ code: 2, out: "" });
    expect(err).toMatch(message);
    expect(err).not.toMatch(/^\s+at /m);
    expect(snapshot(cwd, { skip: /last-used/ })).toEqual(before);
  });

  test("git missing from the PATH", () => {
    const { kata, cwd, home } = createWorld();

    expect(kata("start averages", { env: { PATH: home } })).toEqual({
      code: 2,
      out: "",
      err: "kata: git is not on the PATH. Install git, then open a new terminal.\n",
    });
    expect(readdirSync(cwd)).toEqual([]);
  });

  test("no lesson started", () => {
    const { code, err } = createWorld().kata("check");

    expect(code).toBe(2);
    expect(err).toContain("kata start");
  });
});
