import { expect, test } from "vitest";
import { expectSameOutput, runInBoth } from "./support/compare.ts";
import { errorsOf, printedBy, project, TESTS } from "./support/projects.ts";
import { useTab } from "./support/tab.ts";

const tab = useTab();

test.each(
  Object.entries({
    "decorators and accessors": `
      function twice(method: () => number, { name }: ClassMethodDecoratorContext) {
        console.log(name);
        return () => method() * 2;
      }
      export class Counter { accessor count = 1; @twice next() { return 21; } }
      console.log(new Counter().next(), new Counter().count, Counter.name);`,
    "using and await using": `
      export async function main() {
        using a = { [Symbol.dispose]: () => console.log("a") };
        await using b = { [Symbol.asyncDispose]: async () => console.log("b") };
        console.log("body");
      }`,
    "namespaces, enums and parameter properties": `
      export namespace Shapes { export const sides = 4; export namespace Inner { export let n = 1; } }
      export enum Colour { Red, Green }
      class Point { y = 2; constructor(readonly x: number) {} }
      console.log(Shapes, Colour, new Point(1));`,
    "top-level await": {
      "index.ts": 'console.log("second", value); import { value } from "./slow";',
      "slow.ts": `export const value = await new Promise((done) => setTimeout(done, 5, 7));
        console.log("first");`,
    },
    "an import cycle": {
      "index.ts": `import { early } from "./other.ts";
        export function hoisted() { return "hoisted"; }
        export const late = "late";
        console.log(early);`,
      "other.ts":
        'import { hoisted, late } from "./index.ts"; export const early = [hoisted(), late];',
    },
    "live bindings, through a re-export too": {
      "index.ts": `import { count, add, again, all } from "./middle.js";
        add(); console.log(count, again, all.count, { count });`,
      "middle.ts": `export * from "./counter.ts"; export * as all from "./counter.ts";
        import { count } from "./counter.ts"; export { count as again };`,
      "counter.ts": "export let count = 0; export function add() { count += 1; }",
    },
    "names that hide an import": {
      "index.ts": `import { name, self } from "./names";
        const inner = (name: string) => name;
        class Named { name = name; get self() { return self; } }
        const { name: other = name } = { name: undefined };
        name: for (const name of ["loop"]) { console.log(name); break name; }
        try { throw "caught"; } catch (name) { console.log(name); }
        console.log(inner("parameter"), new Named(), other, { name: 1 }.name, self());`,
      "names/index.ts":
        'export const name = "import"; export function self(this: unknown) { return this; }',
    },
    "default exports, JSON, JavaScript and dynamic imports": {
      "index.ts": `import A from "./a.ts"; import b, { c, d } from "./b.mjs"; import data from "./a b.json";
        console.log(new A().a, b, c, d, data, (await import("./a.ts")).default === A);`,
      "a.ts": "export default class { a = 1 }\n[1].length;",
      "b.mjs": "export default 1 + 1; export const { c, more: [d] } = { c: 3, more: [4] };",
      "a b.json": '{ "list": [1] }',
    },
    "assignments of every shape": `
      const pair: number[] = [];
      [pair[0] = 1, pair[1] = 2] = [undefined, 5];
      let rest: string[]; ({ rest: [, ...rest] } = { rest: [..."abc", ...new Set("d")] });
      for ([, ...rest] of [[...rest.values()]]) console.log(rest);
      let text = "a"; text += text += "b";
      const sparse: boolean[] = []; sparse[2 ** 31] = true;
      console.log(pair, text, sparse.length, (pair[2] = pair[3] = 9), pair);`,
  }),
)("%s behave as in the command", (_name, source) => expectSameOutput(tab, source));

test.each(
  Object.entries({
    "a throw, after lines that compile to nothing": {
      "index.ts": `import { fail } from "./my file (2).ts";
        interface Gone {
          a: 1;
        }
        export const main = () =>
          [
            1,
            fail(),
          ];`,
      "my file (2).ts": 'type A = 1;\n\nexport function fail() {\n  throw new RangeError("no");\n}',
    },
    "a cause": `function inner() {
        throw new Error("inner");
      }
      export function main() {
        try { inner(); } catch (cause) { throw new Error("outer", { cause }); }
      }`,
    "a constant read too early":
      "export const a = read();\nfunction read() { return b; }\nexport const b = 1;",
    "an import of a missing file": 'import "./missing.ts";',
    "a rejection that nothing handles":
      'export function main() { void Promise.reject(new Error("stray")); }',
    "a throw in a timer": `export const main = () => new Promise((done) => {
        setTimeout(() => { throw new Error("late"); });
        setTimeout(done, 20);
      });`,
    "a call of process.exit": "export const main = () => process.exit(3);",
    "recursion without end": "export function main(): number { return main() + 1; }",
  }),
)("%s is reported as in the command", async (_name, source) => {
  const [inBrowser, inCommand] = await runInBoth(tab, source);
  const gistOf = ({ name, message, stack, cause }) => ({
    name,
    message,
    at: stack.find(({ file }) => file.startsWith("src/")),
    cause: cause && gistOf(cause),
  });

  expect(errorsOf(inCommand)).toHaveLength(1);
  expect(errorsOf(inBrowser).map(gistOf)).toEqual(errorsOf(inCommand).map(gistOf));
});

test.each(["vitest", "../test/a.test.ts"])("code in src/ cannot import %s", async (specifier) => {
  const run = await tab.run(project(`import "${specifier}";`), TESTS);

  expect(errorsOf(run)[0].message).toContain(`Code in src/ cannot import "${specifier}"`);
});

test("type errors are those of the command's strict settings", async () => {
  const [inBrowser, inCommand] = await runInBoth(tab, {
    "index.ts": `import { Shape } from "./shape";
      export const first: number = [1][0];
      export const shape: { inner: { a: string } } = { inner: { a: 1 } } as { inner: { a: number } };
      export const title = document.title;`,
    "shape.ts": "export interface Shape {}",
    "plain.js": "export function add(a) { return a; }",
  });

  expect(inCommand.typeErrors.map(({ code }) => code)).toEqual([1484, 2322, 2322, 2584, 7006]);
  expect(inBrowser.typeErrors).toEqual(inCommand.typeErrors);
});

test("half-typed code is not run", async () => {
  const run = await tab.run(project('console.log("ran");\nwhile (true'), TESTS);

  expect(run.syntaxErrors[0]).toMatchObject({ file: "src/index.ts", line: 2 });
  expect([run.stopped, printedBy(run)]).toEqual([undefined, ""]);
});

test("a file that appears or goes changes what an untouched import means", async () => {
  const index = { "index.ts": 'import data from "./data.json"; export const n: number = data.n;' };
  const codesOf = async (source) =>
    (await tab.run(project(source), TESTS)).typeErrors.map(({ code }) => code);

  expect(await codesOf(index)).toEqual([2307]);
  expect(await codesOf({ ...index, "data.json": '{ "n": 1 }' })).toEqual([]);
  expect(await codesOf({ ...index, "data.json": '{ "n": "1" }' })).toEqual([2322]);
  expect(await codesOf(index)).toEqual([2307]);
});

test("an edit to one file is checked against the untouched files that depend on it", async () => {
  const rest = {
    "index.ts": 'import { value } from "./middle.ts"; export const n: number = value + LIMIT;',
    "middle.ts": 'export * from "./leaf.ts";',
  };
  async function codesOf(value, limit) {
    const files = {
      ...rest,
      "leaf.ts": `export const value = ${value};`,
      "all.d.ts": `declare const LIMIT: ${limit};`,
    };
    return (await tab.run(project(files), TESTS)).typeErrors.map(({ code }) => code);
  }

  expect(await codesOf("1", "number")).toEqual([]);
  expect(await codesOf('"1"', "number")).toEqual([2322]);
  expect(await codesOf("1", "number")).toEqual([]);
  expect(await codesOf("1", "string")).toEqual([2322]);
});

test("output is kept by test", async () => {
  const source = 'console.log("loading"); export const main = () => console.error("inside");';

  expect((await tab.run(project(source), TESTS)).output).toEqual([
    { test: undefined, text: "loading\n" },
    { test: "calls main", text: "inside\n" },
  ]);
});
