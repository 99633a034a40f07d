import { describe, expect, test } from "vitest";
import { endsLesson, headlineOf, verdictJson } from "../src/index.ts";
import { NOTHING_RAN } from "../src/runner.ts";
import { judgeBy, judgeCode, lessonOf, stepWith } from "./support/bench.ts";

const exporting = (name) =>
  `{ name: "${name} is exported.", why: "Callers need it.", evidence: [{ exports: "${name}" }] }`;

describe("a finding", () => {
  const evidence = `{ written: /old/, what: "the old way", atMost: 0 }, { exports: "A" }`;

  test("gives the first evidence that fails, then why it matters, and blocks only `done`", async () => {
    const verdict = await judgeBy(evidence, "\nexport const old = 1;");

    expect(verdict).toMatchObject({ done: false, works: true });
    expect(verdict.failures).toEqual([
      {
        kind: "design",
        name: "The rule.",
        message: "The code still has the old way. It matters.",
        at: "src/index.ts:2",
      },
    ]);
    expect(headlineOf(verdict).detail).toMatch(/pass\. Now the design:$/);
  });

  test("is a failure like any other in JSON, and says how to overrule it", async () => {
    expect(JSON.parse(verdictJson(await judgeBy(evidence, "export const old = 1;")))).toEqual({
      lesson: "tiny",
      step: 1,
      steps: 1,
      done: false,
      failures: [
        {
          name: "The rule.",
          message: expect.stringMatching(/^The code still .*next --anyway.* \(src\/index.ts:1\)$/),
        },
      ],
    });
  });

  test("comes once for each rule that is broken", async () => {
    const rules = `[${["A", "B", "C"].map(exporting).join()}]`;
    const { failures } = await judgeCode(lessonOf("", stepWith({ rules })), "export type B = 1;");

    expect(failures.map(({ name }) => name)).toEqual(["A is exported.", "C is exported."]);
  });

  test("comes once for a call that cannot be made, however many rules use it", async () => {
    const rules = `["One.", "Two."].map((name) => ({ name, why: "So. " + name, evidence: [
      { typed: { label: name, run: (code) => code.gone() } }] }))`;
    const { failures } = await judgeCode(lessonOf("", stepWith({ rules })), "export {};");

    expect(failures).toMatchObject([
      { message: expect.stringContaining("gone is not a function") },
    ]);
  });

  test("waits until the types pass", async () => {
    const typeErrors = [{ file: "src/index.ts", line: 1, code: 2322, text: "Wrong." }];
    const runner = { run: async () => ({ ...NOTHING_RAN, typeErrors }) };
    const lesson = lessonOf("", stepWith({ rules: `[${exporting("A")}]` }));

    expect(await judgeCode(lesson, "export {};", runner)).toMatchObject({
      works: false,
      failures: [{ kind: "type" }],
    });
  });

  test("stands in for rules whose calls were never made", async () => {
    const rules = `[{ name: "N.", why: "W.", evidence: [{ typed: { label: "f", run() {} } }] }]`;
    const runner = { run: async () => NOTHING_RAN };

    expect(await judgeCode(lessonOf("", stepWith({ rules })), "export {};", runner)).toMatchObject({
      done: false,
      failures: [{ kind: "design", message: expect.stringContaining("could not be checked") }],
    });
  });
});

describe("on a move", () => {
  const START = "export {};";
  const challenge = lessonOf(START, stepWith({ rules: `[${exporting("Goal")}]` }));
  const moves = [stepWith({ rules: `[${exporting("First")}]` }), stepWith({ number: 2 })];
  const lesson = { ...lessonOf(START, ...moves), challenge };

  test.each([
    ["the start", START, { done: false, finished: false, ends: false }],
    ["the move", "export type First = 1;", { done: true, finished: false, ends: false }],
    ["another way to the end", "export type Goal = 1;", { done: true, finished: true, ends: true }],
    ["neither", "export type Other = 1;", { done: false, finished: false, ends: false }],
  ])("%s", async (_name, code, expected) => {
    const verdict = await judgeCode(lesson, code);

    expect({ ...verdict, ends: endsLesson(verdict) }).toMatchObject(expected);
    expect(verdict.failures.map(({ name }) => name)).not.toContain("Goal is exported.");
  });
});
