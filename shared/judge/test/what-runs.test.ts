import { describe, expect, test } from "vitest";
import { findingOf, judgeBy } from "./support/bench.ts";

const EXPORT = `{ label: "export", run: (code, { watch }) => watch(code.exporter()).export(1) }`;
const RENDER = `{ label: "render", run: (code) => code.json.render(1) }`;

const SOUND = {
  classes: `
    class Json { render(n: number) { return String(n); } }
    export const json = new Json;
    class Exporter {
      #format = json;
      export(n: number) { return this.#format.render(n); }
    }
    export const exporter = () => new Exporter();`,
  closures: `
    const format = (render: (n: number) => string) => ({ render });
    export const json = format((n) => String(n));
    export const exporter = (using = json) => ({ export: (n: number) => using.render(n,) });`,
  "several files": {
    "index.ts": `export * from "./formats/json.ts"; export { default as exporter } from "./make.ts";`,
    "formats/json.ts": "export const json = { render(n: number) { return `${n}`; } };",
    "make.ts": `import * as formats from "./formats/json.ts";
      export default function () { return { export: formats.json.render.bind(formats.json) }; }`,
  },
  "async code and a generator": `
    export const json = { render: async (n: number) => String(n) };
    async function* pieces(n: number) { yield await json?.render?.(n); }
    export const exporter = () => ({
      async export(n: number) { await null; for await (const piece of pieces(n)) return piece; },
    });`,
  "inheritance and a decorator": `
    const logged = <T>(method: T, _context: unknown) => method;
    abstract class Base { @logged render(n: number) { return String(n); } }
    class Json extends Base { constructor() { super(); } }
    export const json = new Json();
    export const exporter = () => ({ export: (n: number) => [n].map((it) => json.render(it))[0] });`,
};

const BOLTED_ON = `export const json = { render: (n: number) => String(n) };
export const exporter = () => ({
  export: (n: number) => String(n),
});`;

describe("runs", () => {
  const evidence = `{ call: ${EXPORT}, runs: ${RENDER} }`;

  test.each(Object.entries(SOUND))("holds for %s", async (_style, code) => {
    expect(await judgeBy(evidence, code)).toMatchObject({ done: true, idleCalls: [] });
  });

  test("finds the path of its own, at the function where the call began", async () => {
    expect(await findingOf(evidence, BOLTED_ON)).toBe("Export never ran render. src/index.ts:3");
  });

  test("does not count what ran before `watch`", async () => {
    const code = BOLTED_ON.replace("() => ({", "() => (json.render(0), {");

    expect(await findingOf(evidence, code)).toMatch(/never ran render/);
  });

  test("lets a call that points at none of the code pass, and names it", async () => {
    const code = BOLTED_ON.replace("(n: number) => String(n)", "String");

    expect(await judgeBy(evidence, code)).toMatchObject({ done: true, idleCalls: ["render"] });
  });
});

describe("skips", () => {
  const evidence = `{ call: ${EXPORT}, skips: ${RENDER} }`;

  test("holds when the function stays out of the call", async () => {
    expect(await findingOf(evidence, BOLTED_ON)).toBe("done");
  });

  test.each(Object.entries(SOUND))("sees it run in %s", async (_style, code) => {
    expect(await findingOf(evidence, code)).toMatch(/^Export also ran render\. src\//);
  });

  test("points at the function that should not have run", async () => {
    expect(await findingOf(evidence, SOUND["several files"])).toMatch(/src\/formats\/json.ts:1$/);
  });
});

describe("a spy", () => {
  const evidence = `{
    call: { label: "the old entry", run: (code) => code.save(() => {}) },
    runs: { label: "the logging", run: (code, { spy }) => code.logged(spy())("x") },
  }`;
  const code = (body) => `type Log = (line: string) => void;
    const tidy = (line: string) => line.trim();
    const write = (log: Log, line: string) => log(tidy(line));
    export const logged = (log: Log) => (line: string) => write(log, line);
    export const save = (log: Log) => ${body};`;

  test("points at its caller, however deep that lies", async () => {
    expect(await findingOf(evidence, code('write(log, "x")'))).toBe("done");
  });

  test("does not point at a function that only made its argument", async () => {
    expect(await findingOf(evidence, code('log(tidy("x"))'))).toMatch(/never ran the logging/);
  });
});

describe("holds", () => {
  const evidence = `{
    holds: { label: "two asks", run: (code) => code.same() },
    otherwise: "each ask makes a new one",
  }`;

  test.each([
    ["true", "done"],
    ["Promise.resolve(true)", "done"],
    ["false", "Each ask makes a new one. src/index.ts:2"],
    ["1", "Each ask makes a new one. src/index.ts:2"],
  ])("for a call that returns %s", async (value, finding) => {
    expect(await findingOf(evidence, `\nexport const same = () => ${value};`)).toBe(finding);
  });

  test("says what a call threw, at the last function that it entered", async () => {
    const code = `export const same = () => fail();\nfunction fail() { throw new Error("no"); }`;

    expect(await findingOf(evidence, code)).toBe(
      "Two asks could not be run: Error: no. src/index.ts:2",
    );
  });
});

describe("typed", () => {
  test.each([
    ["n: number", "done"],
    ["n: unknown", "done"],
    ["n: Set<any>", "done"],
    ["...n: any[]", "done"],
    ["n: (it: any) => void", "done"],
    ["n: any", "Render takes `any`. src/index.ts:2"],
    ["n: Function", "Render takes `Function`. src/index.ts:2"],
    ["n: any[]", "Render takes `any`. src/index.ts:2"],
    ["n: any = 1", "Render takes `any`. src/index.ts:2"],
  ])("%s", async (parameter, finding) => {
    const code = `export const json = {\n render(${parameter}) { return n; } };`;

    expect(await findingOf(`{ typed: ${RENDER} }`, code)).toBe(finding);
  });

  test.each([
    ["type Line = any;", "Render takes `any`. src/index.ts:2"],
    ["export type Line = Other[]; type Other = any;", "Render takes `any`. src/index.ts:2"],
    ["type Line = { note: any };", "done"],
    ["type Line = number | Line[];", "done"],
  ])("follows the alias in %s", async (alias, finding) => {
    const code = `export const json = {\n render(n: Line) { return n; } };\n${alias}`;

    expect(await findingOf(`{ typed: ${RENDER} }`, code)).toBe(finding);
  });
});
