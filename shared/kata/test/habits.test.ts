// What learners, their editors and their systems do to a practice folder.
import { describe, expect, test } from "vitest";
import { withPractice } from "../src/practice-folder/open.ts";
import { undoText } from "../src/ui/actions.ts";
import { verdictOn } from "./support/verdict.ts";
import { contextOf, createWorld, OWN_SOLUTION, put, startedWorld } from "./support/world.ts";

const DONE = { code: 0, done: true, reasons: "" };

describe("any TypeScript that the type checker accepts runs", () => {
  const checking = (claim) => `${OWN_SOLUTION}if (!(${claim})) throw new Error("wrong");\n`;

  test.each([
    [
      "a standard decorator",
      `const twice = (method: () => number, _: ClassMethodDecoratorContext) => () => 2 * method();
       class Counter { @twice count() { return 2; } }`,
      "new Counter().count() === 4",
    ],
    [
      "a generator whose line looks like part of a comment",
      `class Lines {
         * read() { yield this.count; } accessor count = 1;
       }`,
      "new Lines().read().next().value === 1",
    ],
    ["an auto-accessor", "class Box { accessor size = 3; }", "new Box().size === 3"],
    [
      "using",
      "let closed = 0; { using _file = { [Symbol.dispose]() { closed += 1; } }; }",
      "closed === 1",
    ],
    [
      "a namespace in two parts, with a variable",
      `namespace Ids { export let last = 1; }
       namespace Ids { export const next = () => ++last; }`,
      "Ids.next() === 2 && Ids.last === 2",
    ],
    ["import = require", 'import path = require("node:path");', 'path.posix.sep === "/"'],
    [
      "enums, parameter properties and top-level await",
      "const enum Size { S = 2 } class Box { constructor(readonly size: Size) {} }",
      "(await Promise.resolve(new Box(Size.S))).size === 2",
    ],
  ])("%s", async (_name, code, claim) => {
    expect(await verdictOn(`${code}\n${checking(claim)}`)).toEqual(DONE);
  });

  test("a deferred import, through the design rules too", async () => {
    const { kata, read, write } = createWorld({ lesson: "kind-greeting" });
    for (const args of ["start kind-greeting", "solve"]) await kata(args);
    write("src/late.ts", "export const late = 1;\n");
    const use = 'import defer * as all from "./late.ts";\nexport const late = all.late;\n';
    write("src/index.ts", use + read("src/index.ts"));

    expect((await kata("check")).out).toContain("the design holds");
  });

  test("a CommonJS file, a .mts file and JSON", async () => {
    const imports = `import two from "./two.cts"; import { three } from "./three.mts";
      import four from "./four.json" with { type: "json" };\n`;
    const verdict = await verdictOn(
      imports + checking("two + three + four.n === 9"),
      ({ write }) => {
        write("src/two.cts", "const two: number = 2;\nexport = two;\n");
        write("src/three.mts", "export const three = 3;\n");
        write("src/four.json", '{ "n": 4 }');
      },
    );

    expect(verdict).toEqual(DONE);
  });

  test("and an error below a decorator has its own line", async () => {
    const code = `const same = <T>(method: T, _: unknown) => method;
      class Faulty {
        @same
        run() {
          throw new Error("boom");
        }
      }
      new Faulty().run();\n`;

    expect((await verdictOn(code + OWN_SOLUTION)).reasons).toMatch(/boom.*\(src\/index.ts:5\)/);
  });
});

describe("files that an editor or the system drops", () => {
  const LITTER = [".DS_Store", "._index.ts", "Thumbs.db", "desktop.ini", "index.ts~", "#index.ts#"];

  test("change no verdict", async () => {
    const copies = ["index copy.ts", "index - Copy (2).ts", "index (1).ts", "index 2.ts"];
    const others = ["index (Ada's conflicted copy 2026-01-02).ts", "index.js", "index.d.ts"];
    const onLinux = ["index (copy).ts", "index (3rd copy).ts", "index(1).ts", "index_BASE_41.ts"];
    const verdict = await verdictOn(OWN_SOLUTION, ({ write }) => {
      for (const name of [...LITTER, ...copies, ...onLinux, ...others, "__MACOSX/index.ts"]) {
        write(`src/${name}`, "\0 not code");
      }
    });

    expect(verdict).toEqual(DONE);
  });

  test("are not taken for work, so restore still brings back the learner's own", async () => {
    const { kata, write, read } = startedWorld();
    write("src/index.ts", OWN_SOLUTION);
    await kata("solve");
    for (const name of LITTER) write(`src/${name}`, name);

    await kata("reset");
    await kata("restore");

    expect(read("src/index.ts")).toBe(OWN_SOLUTION);
    expect(LITTER.map((name) => read(`src/${name}`))).toEqual(LITTER);
  });

  test("leave a new folder empty", async () => {
    const { kata, write } = createWorld();
    for (const name of [...LITTER, ".vscode/settings.json", ".idea/misc.xml"]) write(name, "");

    expect((await kata("start averages")).out).toContain("Started");
  });

  test("change no lesson, when they fall in the course", async () => {
    const { kata, course } = startedWorld();
    const before = await kata("show averages 1");
    for (const folder of ["", "/__MACOSX", "/01-extract-sum/src", "/01-extract-sum/test"]) {
      for (const name of LITTER) put(`${course}/katas/averages/steps${folder}/${name}`, "x");
    }

    expect(await kata("show averages 1")).toEqual(before);
    expect((await kata("status")).err).toBe("");
  });
});

test("a file that cannot be imported by its name is to be renamed", async () => {
  const { reasons } = await verdictOn('export * from "./try#2.ts";', ({ write }) =>
    write("src/try#2.ts", OWN_SOLUTION),
  );

  expect(reasons).toMatch(/^src\/try#2.ts cannot be imported: .*Rename it/);
});

test("a file with lone carriage returns keeps its line numbers", async () => {
  const code = `${OWN_SOLUTION}\n\nexport const n: number = "";`.replaceAll("\n", "\r");

  expect((await verdictOn(code)).reasons).toContain("src/index.ts:6");
});

test("with core.autocrlf, a one-line edit is committed as one line", async () => {
  const { kata, git, home, read, write } = startedWorld();
  put(`${home}/.gitconfig`, "[core]\n\tautocrlf = true\n");
  await kata("solve");
  git("commit", "--all", "--message=Solved");
  write("src/index.ts", `${read("src/index.ts")}// mine\n`.replaceAll("\n", "\r\n"));
  write("BRIEF.md", read("BRIEF.md").replaceAll("\n", "\r\n"));

  const { out } = await kata("next");

  expect(git("show", "--numstat", "--format=", "HEAD~", "--", "src", "BRIEF.md")).toBe(
    "1\t0\tsrc/index.ts",
  );
  expect(out).not.toContain("attempt");
});

test("undo acts on this step only", async () => {
  const world = startedWorld();
  const { kata, write, read } = world;
  write("src/index.ts", "// a first try\n");
  await kata("reset");
  write("src/index.ts", OWN_SOLUTION);
  await kata("next");
  write("src/index.ts", "// step two\n");
  const undo = () => withPractice(contextOf(world), world.dir, (it) => undoText(it, String));

  expect(undo()).toContain("nothing to undo on this step");
  await kata("reset");
  expect(undo()).toContain("on step 2");
  expect(read("src/index.ts")).toBe("// step two\n");
});

test("reset --all starts the lesson over, and saves the work of every step", async () => {
  const { kata, write, read } = startedWorld();
  const start = read("src/index.ts");
  write("src/index.ts", OWN_SOLUTION);
  await kata("hint");
  await kata("next");
  write("src/index.ts", "// step two\n");

  expect((await kata("reset --all")).out).toContain("saved as attempt 2");

  expect(await kata("status")).toMatchObject({
    out: expect.stringMatching(/0 of 2 done[^]*Step 1 of/),
    err: "",
  });
  expect(read("src/index.ts")).toBe(start);
  expect((await kata("hint")).out).toContain("Hint 1 of 3");
  expect((await kata("goto 2")).out).toContain("our start");
  await kata("restore 1");
  expect(read("src/index.ts")).toBe(OWN_SOLUTION);
  await kata("restore 2");
  expect(read("src/index.ts")).toBe("// step two\n");
});

describe("what the code prints", () => {
  const noisy = OWN_SOLUTION.replace(
    "export const average = (numbers: readonly number[]) => ",
    `export const average = (numbers: readonly number[]) =>
      (Array.from({ length: 30 }, (_, n) => console.log("line", n)), 0) + `,
  ).replace(", 0) + ", ".length - 30) + ");

  test("is shown by test, with the way to see it all", async () => {
    const { kata, write } = startedWorld();
    write("src/index.ts", noisy);

    const { out } = await kata("check");
    expect(out).toContain('Your code printed, in "averages a list":\n  line 0\n');
    expect(out).toContain("To see it all, run `kata check --output`");
    expect(out).not.toContain("line 29");
    expect((await kata("check --output")).out).toContain("line 29");
  });
});
