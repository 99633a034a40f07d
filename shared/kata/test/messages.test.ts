// Mistakes that learners make, through the real runner, and what they are told.
import { judge, sourceOf } from "@pattern-katas/judge";
import { describe, expect, test } from "vitest";
import { runner } from "./support/in-process.ts";

/** Each of `bodies` is one test of `code`, the first on line 3. The solution exports `gone` too. */
async function failuresOf(code, bodies) {
  const tests = [
    'import { expect, test } from "vitest";',
    'import * as code from "../src/index.ts";',
    ...bodies.map((body, index) => `test("t${index}", async () => { ${body}; });`),
  ];
  const files = new Map([
    ["src/index.ts", `${code}\nexport const gone = 1;`],
    ["test/a.test.ts", tests.join("\n")],
  ]);
  const step = { number: 0, files, rules: [] };
  const source = sourceOf(new Map([["src/index.ts", code]]));
  const { failures } = await judge({ steps: [step] }, step, source, runner);
  return failures.map(({ message, at }) => `${message} [${at}]`);
}

test("a comparison gives what was expected and what came", async () => {
  const code = `export class Plan { #state = { open: true }; get open() { return this.#state.open; } }
    export const style = () => ({ red: 1 });`;

  expect(
    await failuresOf(code, [
      "expect(new code.Plan()).toMatchObject({ open: false })",
      "expect([new code.Plan()]).toEqual([{ open: false }])",
      "expect(code.style()).toBe(code.style())",
      'expect("a ").toBe("a")',
    ]),
  ).toEqual([
    'expected { "open": false }, got { "open": true } [test/a.test.ts:3]',
    'expected [ { "open": false } ], got [ { "open": true } ] [test/a.test.ts:4]',
    'expected the very same object, got a copy of it: { "red": 1 } [test/a.test.ts:5]',
    'expected "a", got "a " [test/a.test.ts:6]',
  ]);
});

describe("what has yet to be written is named, once", () => {
  test("an export, however the tests use it", async () => {
    const code = "export const use = (format: { go(): void }) => format.go();";
    const uses = [
      "code.gone()",
      "new code.gone()",
      "const { a } = code.gone",
      "code.use(code.gone)",
    ];

    expect(await failuresOf(code, uses)).toEqual([
      "`src/index.ts` does not export `gone`. Add it, as the brief describes. " +
        "(3 more tests stop at this too.) [src/index.ts:1]",
    ]);
  });

  test("a method, and a property", async () => {
    expect(
      await failuresOf("export const make = () => ({});", [
        "const plan = code.make(); plan.pause()",
        "expect(() => code.make().pause()).toThrow(/paused/)",
        "expect(() => code.make().pause()).toThrow(RangeError)",
        "const app = code.make(); app.list.attach()",
      ]),
    ).toEqual([
      "`plan` has no method `pause`. Add it, as the brief describes. " +
        "(2 more tests stop at this too.) [test/a.test.ts:3]",
      expect.stringMatching(/`app.list` is undefined\. \[test\/a.test.ts:6\]$/),
    ]);
  });
});

test("a method without its `this` is at the learner's line, under any matcher", async () => {
  const code = `class Counter {
      #count = 1;
      read() { return this.#count; }
    }
    export const now = () => [1].map(new Counter().read);
    export const later = async () => now();`;

  expect(
    await failuresOf(code, [
      "code.now()",
      "expect(code.now).toThrow(/empty/)",
      "expect(code.now).not.toThrow()",
      "await expect(code.later()).resolves.toBe(1)",
      "await expect(code.later()).rejects.toThrow(RangeError)",
      "await expect(code.later()).rejects.toMatchObject({ code: 1 })",
    ]),
  ).toEqual([
    expect.stringMatching(/`this` is undefined here.*5 more tests.* \[src\/index.ts:3\]$/),
  ]);
});

test("a wrong error is shown whole, with its cause and where it was thrown", async () => {
  const long = "The order could not be placed, although the stock was there and the card was good";
  const code = `export function place() {
      throw new Error("${long}", { cause: new RangeError("disk full") });
    }
    export function refuse() { throw "no"; }`;

  expect(
    await failuresOf(code, ['expect(code.place).toThrow("sold out")', "code.refuse()"]),
  ).toEqual([
    `expected it to throw error including 'sold out' but got '${long}'; ` +
      "caused by: RangeError: disk full [src/index.ts:2]",
    expect.stringContaining("A value that is not an Error was thrown: no"),
  ]);
});

test("bad SQL is shown, once for each mistake", async () => {
  const code = `import Database from "libsql";
    const db = new Database(":memory:");
    export const find = (key: string) => db.prepare(\`SELECT 1 ORDERBY \${key}\`).all();
    export function save() {
      try { db.exec("DELETE FROM a_table_with_a_very_long_name_that_is_not_there"); }
      catch (cause) { throw new Error("Not saved", { cause }); }
    }`;

  expect(
    await failuresOf(code, [
      'code.find("name")',
      'code.find("price")',
      "code.save()",
      'expect(() => code.find("age")).toThrow(RangeError)',
    ]),
  ).toEqual([
    'SqliteError: near "name": syntax error; in the SQL: SELECT 1 ORDERBY name ' +
      "(2 more tests stop at this too.) [src/index.ts:3]",
    expect.stringMatching(/^Not saved; caused by: .*no such table.*; in the SQL: DELETE FROM a_/),
  ]);
});

describe("a rule's sample of another team's code", () => {
  const evidence = [{ compiles: 'code.add({ name: "a" });', otherwise: "Theirs does not fit." }];
  const step = { number: 0, files: new Map(), rules: [{ name: "Open.", why: "Why.", evidence }] };
  const verdictOn = (code) =>
    judge({ steps: [step] }, step, sourceOf(new Map([["src/index.ts", code]])), runner);

  test("passes an interface, and refuses a closed type as a finding with the cause", async () => {
    const open = await verdictOn("export const add = (it: { name: string }) => it;");
    const closed = await verdictOn("export const add = (it: { name: string; ours: 1 }) => it;");

    expect(open.done).toBe(true);
    expect(closed).toMatchObject({
      works: true,
      failures: [
        {
          name: "Open.",
          message: expect.stringMatching(/^Theirs does not fit.*'ours'/),
          at: "src/index.ts:1",
        },
      ],
    });
  });

  test("can hold a mistake that must not compile", async () => {
    const mistake = { compiles: "// @ts-expect-error\ncode.add(1);", otherwise: "It takes 1." };
    const strict = { ...step, rules: [{ name: "Typed.", why: "Why.", evidence: [mistake] }] };
    const source = sourceOf(new Map([["src/index.ts", "export const add = (it: any) => it;"]]));

    const { failures } = await judge({ steps: [strict] }, strict, source, runner);

    expect(failures).toMatchObject([{ message: "It takes 1. Why." }]);
  });

  test("is not counted among the learner's type errors", async () => {
    const { failures } = await verdictOn('export const other: number = "";');

    expect(failures).toMatchObject([{ kind: "type", at: "src/index.ts:1" }]);
  });
});
