import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { guided, loadLesson, nextOnPath, writeFiles } from "../src/index.ts";

const data = (value) => `export default ${JSON.stringify(value)};`;
const hints = ["a", "b", "c"];
const move = (extra?) => data({ title: "A move", reason: "Why.", hints, ...extra });
const rule = (evidence) =>
  `export default [{ name: "So.", why: "Why.", evidence: [${evidence}] }];`;
const question = { question: "Q?", answer: "A." };
const trap = { title: "T", problem: "P", caughtBy: "one", edits: [{ file: "a", append: "a" }] };
const testNamed = (name) => `test("${name}", () => {\n  go();\n});\n`;

function movesWith(changes = {}) {
  const root = mkdtempSync(join(tmpdir(), "lesson-test-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const about = { smells: ["s"], wishes: ["w"], debrief: [question, question] };
  const files = Object.entries({
    "lesson.ts": data({ title: "Tiny", category: "idioms", hints, traps: [trap], ...about }),
    "README.md": "# Tiny\n\nIt is.\n\n## The situation\n\nNow.\n\n## The change request\n\nNext.\n",
    "src/naive/index.ts": "naive",
    "src/refactored/index.ts": "refactored",
    "src/refactored/part.ts": "part",
    "test/behaviour.test.ts": "behaviour",
    "test/change.test.ts": `${testNamed("one")}\n${testNamed("two")}`,
    "moves/01-first/step.ts": move({ finished: ["src/part.ts"] }),
    "moves/01-first/brief.md": "First.",
    "moves/01-first/rules.ts": rule('{ exports: "Part" }'),
    "moves/02-second/step.ts": move({ passes: ["one"] }),
    "moves/02-second/brief.md": "Second.",
    "moves/02-second/src/index.ts": "half way",
    "moves/03-last/step.ts": move(),
    "moves/03-last/brief.md": "Last.",
    ...changes,
  });
  writeFiles(join(root, "patterns/tiny"), new Map(files));
  return guided(loadLesson(root, "tiny"));
}

describe("a pattern's moves", () => {
  test("lead from the naive code to the solution, and bring each change test in its turn", () => {
    const shown = ["src/index.ts", "src/part.ts", "test/change.test.ts"];

    expect(movesWith().steps.map(({ files }) => shown.map((path) => files.get(path)))).toEqual([
      ["naive", undefined, undefined],
      ["naive", "part", undefined],
      ["half way", "part", testNamed("one")],
      ["refactored", "part", `${testNamed("one")}\n${testNamed("two")}`],
    ]);
  });

  test("list their rules in their briefs, and the last has the challenge's", () => {
    const { steps, challenge } = movesWith();

    expect(steps[1].brief).toMatch(/^Now.\n\nFirst.\n\n.*\n\n- So.$/);
    expect(steps[3].rules).toEqual(challenge.steps[1].rules);
  });

  test.each([
    ["moves/02-second/step.ts", move({ passes: ["three"] }), /no such test is waiting/],
    ["moves/02-second/step.ts", move({ finished: ["src/no.ts"] }), /which the solution lacks/],
    ["moves/02-second/step.ts", move({ refactoring: "Tidy Up" }), /refactoring: must be one of/],
    ["moves/02-second/src/part.ts", "part", /is a copy of a file in src\/refactored/],
    ["moves/02-second/test/own.test.ts", "own", /has tests of its own/],
    ["moves/03-last/src/index.ts", "own", /is the last move/],
    ["moves/01-first/rules.ts", rule('{ runs: "f" }'), /must be one of \{ call, runs \}/],
    ["moves/01-first/rules.ts", rule('{ written: /a/, what: "a" }'), /needs `atMost` or `atLeast`/],
    ["moves/01-first/rules.ts", `import { a } from "a";\n${rule("a")}`, /uses "a" while it loads/],
  ])("are refused for a wrong %s: %#", (path, text, message) => {
    expect(() => movesWith({ [path]: text })).toThrow(message);
  });
});

test("the path skips what is done, puts a new lesson last, and goes round", () => {
  const lessons = ["new-one", "state", "adapter", "strategy"].map((id) => ({ id }));
  const after = (id, ...done) => nextOnPath(lessons, id, (it) => done.includes(it.id))?.id;

  expect(after("strategy")).toBe("state");
  expect(after("strategy", "state", "adapter")).toBe("new-one");
  expect(after("new-one")).toBe("strategy");
  expect(after("state", "strategy", "adapter", "new-one")).toBeUndefined();
});
