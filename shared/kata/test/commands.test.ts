import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createWorld, OWN_SOLUTION, put, snapshot, startedWorld } from "./support/world.ts";

describe("list", () => {
  test("prints the documented fields as JSON, and is what no command means in a pipe", async () => {
    const { kata } = createWorld();

    expect(JSON.parse((await kata("list --json")).out)).toEqual([
      { id: "averages", kind: "kata", category: "katas", title: "Averages", steps: 2 },
      {
        id: "kind-greeting",
        kind: "pattern",
        category: "behavioural",
        title: "Kind Greeting",
        steps: 1,
      },
    ]);
    expect((await kata([])).out).toBe((await kata("list")).out);
    expect((await kata("--json")).out).toBe((await kata("list --json")).out);
  });

  test("shows progress", async () => {
    const { kata } = startedWorld();
    await kata("solve");
    await kata("next");

    expect((await kata("list")).out).toMatch(/averages .* 1 of 2 done/);
  });

  test("uses colour only when asked, and never under NO_COLOR", async () => {
    const { kata } = createWorld();

    expect((await kata("list")).out).not.toContain("\x1b");
    expect((await kata("list", { env: { FORCE_COLOR: "1" } })).out).toContain("\x1b");
    expect((await kata("list", { env: { FORCE_COLOR: "1", NO_COLOR: "1" } })).out).not.toContain(
      "\x1b",
    );
  });
});

test("list and start load neither vitest nor the type checker", () => {
  const { kataProcess, top } = createWorld();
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

  expect(kataProcess("list", { env })).toMatchObject({ code: 0 });
  expect(kataProcess("start averages", { env })).toMatchObject({ code: 0 });
  expect(kataProcess("check", { env }).err).toContain("forked");
});

describe("practising", () => {
  test("a pattern goes from not yet to its debrief", async () => {
    const { kata } = createWorld();

    const started = await kata("start kind-greeting --watch");
    expect(started.code).toBe(0);
    expect(started.out).toMatch(/practice.kind-greeting[^]*Norway[^]*not yet[^]*kata check/);

    const checked = await kata("check --json");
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

    const refused = await kata("next");
    expect(refused.code).toBe(1);
    expect(refused.out).toMatch(/kata hint[^]*kata solve/);

    await kata("solve");
    expect(await kata("next")).toMatchObject({
      code: 0,
      out: expect.stringContaining("What can a caller do now?"),
    });
    expect((await kata("list")).out).toContain("✓ done");
  });

  test("next keeps and commits the learner's own solution", async () => {
    const { kata, write, read, git } = startedWorld();
    write("src/index.ts", OWN_SOLUTION);

    expect((await kata("next")).code).toBe(0);
    expect(read("src/index.ts")).toBe(OWN_SOLUTION);
    expect(read("BRIEF.md")).toContain("step 2 of 2");
    expect(git("log", "-1", "--format=%s", "--", "src")).toBe("Step 1: Extract sum");
    expect(git("status", "--porcelain")).toBe("");
  });

  test("a tidy step is done once its rule holds, and not because the text has changed", async () => {
    const { kata, write } = startedWorld();
    write("src/index.ts", OWN_SOLUTION);
    await kata("next");
    write("src/index.ts", `\n${OWN_SOLUTION.replaceAll("\n", "\r\n")}`);
    expect((await kata("check")).out).toContain("does not have a call of `reduce`");
    write("src/index.ts", OWN_SOLUTION.replaceAll("rest", "others"));
    expect((await kata("check")).code).toBe(1);

    write(
      "src/index.ts",
      OWN_SOLUTION.replace("first + sum(rest)", "rest.reduce((a, b) => a + b, first)"),
    );
    const { code, out } = await kata("check");
    expect(code).toBe(0);
    expect(out).toMatch(/the design holds[^]*kata diff/);
  });

  test("hints come one at a time, and start again on each step", async () => {
    const { kata } = startedWorld();

    const firstLines = [await kata("hint"), await kata("hint"), await kata("hint")].map(({ out }) =>
      out.slice(0, 11),
    );
    expect(firstLines).toEqual(["Hint 1 of 3", "Hint 2 of 3", "Hint 3 of 3"]);
    expect((await kata("hint")).out).toContain("That is all of them");
    await kata("goto 2");
    expect((await kata("hint")).out).toContain("Hint 1 of 3. Arrays have");
  });

  test("diff goes from the learner's code to the solution", async () => {
    const { kata } = startedWorld();

    expect((await kata("diff")).out).toContain("+export function sum");
    await kata("solve");
    expect((await kata("diff")).out).toContain("the same as this step's solution");
  });

  test("goto brings our start the first time, and the learner's own code after that", async () => {
    const { kata, write, read, has } = startedWorld();
    write("src/index.ts", "// step 1");
    await kata("goto 2");
    expect(read("src/index.ts")).toContain("export function sum");

    write("src/extra.ts", "// step 2");
    await kata("prev");
    expect([read("src/index.ts"), has("src/extra.ts")]).toEqual(["// step 1", false]);
    await kata("goto 2");
    expect(read("src/extra.ts")).toBe("// step 2");
  });

  test("acts on the folder we are in, else on the one last worked on", async () => {
    const { kata, dir, top } = startedWorld();
    await kata("start kind-greeting");
    expect((await kata("status")).out).toContain("Kind Greeting");
    expect((await kata("status", { cwd: join(dir, "src") })).out).toContain("Averages");

    await kata(["start", "kind-greeting", "--dir", join(top, "elsewhere")]);
    expect((await kata("status")).out).toContain("elsewhere");
  });
});

describe("reading", () => {
  test("steps, show and walk give the solution's real commits, and make no folder", async () => {
    const reader = createWorld();
    const id = startedWorld().git("rev-parse", "--short=7", "step-01");

    expect((await reader.kata("steps averages")).out).toContain(`step-01 ${id} Extract sum`);
    expect((await reader.kata("show averages 1")).out).toMatch(
      /useful by itself[^]*\+export function sum/,
    );
    expect((await reader.kata("walk averages")).out).toMatch(/step-00[^]*step-01[^]*step-02/);
    expect(readdirSync(reader.cwd)).toEqual([]);
  });

  test("a lesson's name may come as several words", async () => {
    expect((await createWorld().kata("show Kind GREETING 1")).out).toContain(
      "Refactor to Kind Greeting",
    );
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
  ])("%s", async (args, message) => {
    const { kata, cwd } = startedWorld();
    put(join(cwd, "taxes/2026.ods"), "figures");
    const before = snapshot(cwd, { skip: /last-used/ });

    const { code, out, err } = await kata(args);

    expect({ code, out }).toEqual({ code: 2, out: "" });
    expect(err).toMatch(message);
    expect(err).not.toMatch(/^\s+at /m);
    expect(snapshot(cwd, { skip: /last-used/ })).toEqual(before);
  });

  test("git missing from the PATH", async () => {
    const { kata, cwd, home } = createWorld();

    expect(await kata("start averages", { env: { PATH: home } })).toEqual({
      code: 2,
      out: "",
      err: "kata: git is not on the PATH. Install git, then open a new terminal.\n",
    });
    expect(readdirSync(cwd)).toEqual([]);
  });

  test("no lesson started", async () => {
    const { code, err } = await createWorld().kata("check");

    expect(code).toBe(2);
    expect(err).toContain("kata start");
  });
});
