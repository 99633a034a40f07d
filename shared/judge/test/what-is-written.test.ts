import { describe, expect, test } from "vitest";
import { findingOf, judgeBy } from "./support/bench.ts";

const none = (pattern, scope = "") => `{ written: ${pattern}, what: "it", atMost: 0, ${scope} }`;

describe("written", () => {
  const evidence = none(String.raw`/stock\.take\("pen", 2\)/`);
  const inFunction = (body) => `export function f(stock) {\n${body}\n}`;

  test.each([
    ['stock.take("pen", 2);'],
    ["stock.take('pen',2)"],
    ['stock\n  .take(\n  "pen", // which\n  2,\n);'],
    ['stock?.take?.("pen", 2);'],
    ['stock!.take<string>("pen", 2 as number);'],
  ])("sees through the layout of %j", async (body) => {
    expect(await findingOf(evidence, inFunction(body))).toBe(
      "The code still has it. src/index.ts:2",
    );
  });

  test("passes over comments, types and imports", async () => {
    const code = {
      "index.ts": `import { Stock } from "./stock.ts"; // Stock
        export type Kept = Stock;
        /* Stock */ export const f = (it: Stock): Array<Stock> => [it];`,
    };

    expect(await findingOf(none("/Stock/"), code)).toBe("done");
  });

  test("counts, and names each place", async () => {
    const once = `{ written: /trim/, what: "the trimming", atMost: 1 }`;
    const code = { "index.ts": `"a".trim();`, "more.ts": `\n\n"b".trim();` };

    expect(await findingOf(once, code["index.ts"])).toBe("done");
    expect(await findingOf(once, code)).toBe(
      "The code has the trimming 2 times, at src/index.ts:1 and src/more.ts:3. src/more.ts:3",
    );
  });

  test.each([
    ["0", "`f` does not have the calls. src/index.ts:1"],
    ["f()", "`f` has only 1 of the calls. src/index.ts:1"],
    ["f() + f()", "done"],
  ])("atLeast 2, in %s", async (body, finding) => {
    const twice = String.raw`{ written: /f\(/, what: "the calls", in: "f", atLeast: 2 }`;

    expect(await findingOf(twice, `export const f = () => ${body};`)).toBe(finding);
  });
});

describe("the scope of a search", () => {
  const code = {
    "index.ts": `import { helper as aid } from "./helper.ts";
      function hidden() { return "own" + aid(); }
      export { hidden as f };
      export const other = () => "far";`,
    "helper.ts": `export const helper = () => (Date.now() > 0 ? "near" : rare());
      const rare = () => "rare";`,
  };
  const call = `{ label: "the call", run: (code) => code.f() }`;

  test.each([
    ["", "own near rare far"],
    ['in: "f"', "own"],
    ['in: "rare"', "rare"],
    ['under: "f"', "own near rare"],
    [`in: ${call}`, "own"],
    [`under: ${call}`, "own near"],
  ])("{ %s } reaches %s", async (scope, expected) => {
    const found = [];
    for (const word of ["own", "near", "rare", "far"]) {
      if (!(await judgeBy(none(`/"${word}"/`, scope), code)).done) found.push(word);
    }

    expect(found.join(" ")).toBe(expected);
  });

  test("is the subject of the finding", async () => {
    expect(await findingOf(none("/near/", 'under: "f"'), code)).toBe(
      "The code behind `f` still has it. src/helper.ts:1",
    );
  });

  test("does not take a parameter for the top-level name that it hides", async () => {
    const shadowed = `const stock = () => "far"; export const f = (stock) => stock();`;

    expect(await findingOf(none("/far/", 'under: "f"'), shadowed)).toBe("done");
  });
});

describe("exports", () => {
  test.each([
    "export interface Format {}",
    "export class Format {}",
    "type Own = 1; export type { Own as Format };",
    'export * from "./format";',
    'export type * from "./format.js";',
    "export const { Format } = { Format: 1 };",
  ])("holds for %s", async (index) => {
    const code = { "index.ts": index, "format.ts": "export type Format = 1;" };

    expect(await findingOf(`{ exports: "Format" }`, code)).toBe("done");
  });

  test("does not hold for a name that only another file exports", async () => {
    const code = { "index.ts": "export {};", "format.ts": "export type Format = 1;" };

    expect(await findingOf(`{ exports: "Format" }`, code)).toMatch(
      /^`src\/index.ts` does not export `Format`\./,
    );
  });
});

describe("leftOver", () => {
  const BODY = `(lines: string[]) {
    const cents = lines.map((line) => Number(line.split(";")[1]));
    return cents.filter((it) => it > 0).reduce((sum, it) => sum + it, 0);
  }`;
  const START = `export function total${BODY}`;
  const NEW = "export const total = () => 0;\n";
  const leftIn = (code, start = START) => findingOf("{ leftOver: false }", code, start);

  test.each([
    ["renamed", `${NEW}function old${BODY}`, "`old` any more. src/index.ts:2"],
    [
      "in a file that nothing loads",
      { "index.ts": NEW, "old.ts": START },
      "`total` any more. src/old.ts:1",
    ],
    [
      "as a private method",
      `${NEW}export class A { #old${BODY} }`,
      "`#old` any more. src/index.ts:2",
    ],
  ])("finds the old function, %s", async (_how, code, finding) => {
    expect(await leftIn(code)).toBe(`Nothing uses ${finding}`);
  });

  test.each([
    ["is called", `function old${BODY}\nexport const total = (lines) => old(lines);`],
    ["is registered on loading", `${NEW}function old${BODY}\nconst all = new Set([old]);`],
    [
      "is loaded lazily",
      { "index.ts": `export const f = () => import("./old.ts");`, "old.ts": START },
    ],
    ["is a called private method", `export class A { #old${BODY} f() { this.#old([]); } }`],
  ])("passes old code that %s", async (_how, code) => {
    expect(await leftIn(code)).toBe("done");
  });

  test("only remarks on a given file that is unchanged and unused, and does not search it", async () => {
    const start = { "index.ts": `export * from "./old.ts";`, "old.ts": START };
    const evidence = `{ leftOver: false }, { written: /split/, what: "a split", atMost: 0 }`;

    expect(await judgeBy(evidence, { ...start, "index.ts": NEW }, start)).toMatchObject({
      done: true,
      remarks: [{ message: "Nothing uses `total`.", at: "src/old.ts:1" }],
    });
    expect(await findingOf(evidence, start, start)).toContain("still has a split");
  });

  test("passes what was unused in the given code", async () => {
    const given = `${NEW}function old${BODY}`;

    expect(await leftIn(given, given)).toBe("done");
  });

  test("only remarks on unused code that is new, and on `any`", async () => {
    const code = `${NEW}function spare${BODY}\nexport let loose: any;`;

    expect(await judgeBy("{ leftOver: false }", code, NEW)).toMatchObject({
      done: true,
      remarks: [
        { message: "Nothing uses `spare`.", at: "src/index.ts:2" },
        {
          message: expect.stringContaining("`any` turns the type checker off"),
          at: "src/index.ts:6",
        },
      ],
    });
  });
});
