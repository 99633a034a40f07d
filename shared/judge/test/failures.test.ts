// From a run's facts to its failures. shared/kata/test/messages.test.ts begins from real mistakes.
import { expect, test } from "vitest";
import { NOTHING_RAN } from "../src/runner.ts";
import { filesOf, judgeCode, lessonOf, stepWith } from "./support/bench.ts";

const TEST = "test/a.test.ts";
const inTest = [{ file: TEST, line: 3 }];
const failing = (...errors) => ({
  files: [
    {
      path: TEST,
      errors: [],
      tests: errors.map((error, index) => ({ suite: "", name: `t${index}`, passed: false, error })),
    },
  ],
});

async function messagesOf(run, code = "export const a = 1, b = 2;") {
  const files = new Map([
    ...filesOf("export const a = 1, b = 2, untested = 3;"),
    [TEST, 'import { a, b } from "../src/index.ts";'],
  ]);
  const runner = { run: async () => ({ ...NOTHING_RAN, ...run }) };
  const { failures } = await judgeCode(lessonOf("", stepWith({ files })), code, runner);
  return failures.map(({ message }) => message);
}

test("a file that did not report, and a test that was skipped, both fail", async () => {
  expect(await messagesOf({})).toEqual(["None of its tests ran."]);
  expect(await messagesOf(failing(undefined))).toEqual(["The test did not finish."]);
});

test.each([
  ["export const a = 1;", "`b`. Add it, as the brief describes."],
  ["export {};", "`a` or `b`. Add them, as the brief describes."],
  ["export const a = 1; const b = 2;", "`b`. Put `export` before `b`."],
  [{ "index.ts": "export const a = 1;", "b.ts": "export const b = 2;" }, "`b`. `b` is in src/b.ts"],
])("names the exports that the tests take and %j lacks", async (code, advice) => {
  const error = { name: "TypeError", message: "b is not a function", stack: inTest };

  expect(await messagesOf(failing(error), code)).toEqual([
    expect.stringContaining(`\`src/index.ts\` does not export ${advice}`),
  ]);
});

test.each([
  ["desk.subscribe is not a function", "`desk` has no method `subscribe`."],
  ["select(...).from(...).where is not a function", "`select(…).from(…)` has no method `where`."],
  ["desk?.subscribe is not a function", "`desk` has no method `subscribe`."],
  ["(intermediate value).save is not a function", "The object has no method `save`."],
  ["lines[0].clone is not a function", "The object has no method `clone`."],
])("names the method in %j", async (message, expected) => {
  expect(await messagesOf(failing({ name: "TypeError", message, stack: inTest }))).toEqual([
    `${expected} Add it, as the brief describes.`,
  ]);
});

test("words a message with a very long word in it", async () => {
  const message = `no such table: ${"x".repeat(200)}`;

  expect(await messagesOf(failing({ name: "Error", message, stack: inTest }))).toEqual([message]);
});

test("gives a type error once, and not again for the line that then throws", async () => {
  const at = (line) => ({ file: "src/index.ts", line });
  const typeErrors = [1, 4].map((line) => ({ ...at(line), code: 2339, text: "No such field." }));
  const error = { name: "TypeError", message: "it.go is not a function", stack: [at(4)] };

  expect(await messagesOf({ ...failing(error), typeErrors })).toEqual([
    "No such field. Also at src/index.ts:4.",
  ]);
});

test("cuts long values around their first difference", async () => {
  const [expected, actual] = ["LEFT", "RIGHT"].map((it) => "a".repeat(900) + it + "z".repeat(900));
  const error = { name: "AssertionError", message: "expected x to be y", expected, actual };
  const [message] = await messagesOf(failing({ ...error, stack: inTest }));

  expect(message).toMatch(/^expected …a+LEFTz+…, got …a+RIGHTz+…$/);
  expect(message.length).toBeLessThan(520);
});

test("cuts a long message in the middle, and keeps its cause", async () => {
  const cause = { name: "RangeError", message: "disk full", stack: [] };
  const error = { name: "Error", message: `First ${"and ".repeat(900)}last`, stack: inTest, cause };

  expect(await messagesOf(failing(error))).toEqual([
    expect.stringMatching(/^First .{400,} … .{400,}last; caused by: RangeError: disk full$/),
  ]);
});
