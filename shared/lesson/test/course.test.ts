import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { assembleKata } from "../src/assemble.ts";
import {
  findLessonId,
  listLessons,
  loadLesson,
  readFiles,
  startOf,
  writeFiles,
} from "../src/index.ts";

const data = (value) => `export default ${JSON.stringify(value)};`;
const step = (extra?) =>
  data({ title: "A move", reason: "Why.", hints: ["a", "b", "c"], ...extra });
const question = { question: "Q?", answer: "A." };
const about = { smells: ["s"], wishes: ["w"], debrief: [question, question] };

function courseWith(changes = {}) {
  const root = mkdtempSync(join(tmpdir(), "lesson-test-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = Object.entries({
    "lesson.ts": data({ title: "Tennis Score", aliases: ["deuce"], ...about }),
    "README.md": "# Tennis\n\nKeep\nthe score.\n",
    "steps/00-given/step.ts": data({ title: "Given", reason: "To begin." }),
    "steps/00-given/brief.md": "Read it.",
    "steps/00-given/src/index.ts": "zero\r\n",
    "steps/00-given/src/old.ts": "old",
    "steps/01-move/step.ts": step({ remove: ["src/old.ts"] }),
    "steps/01-move/brief.md": "Do it.",
    "steps/01-move/src/new.ts": "new",
    "steps/01-move/test/goal.test.ts": "goal",
    ...changes,
  });
  writeFiles(join(root, "katas/tennis-game"), new Map(files));
  return root;
}

describe("a kata", () => {
  test("lays each step over the one before, and deletes what it removes", () => {
    const { steps, intent } = loadLesson(courseWith(), "tennis-game");

    expect(intent).toBe("Keep the score.");
    expect(Object.fromEntries(steps[1].files)).toEqual({
      "src/index.ts": "zero\n",
      "src/new.ts": "new",
      "test/goal.test.ts": "goal",
    });
  });

  test("starts a step with the old code and the new tests", () => {
    const lesson = loadLesson(courseWith(), "tennis-game");

    expect([...startOf(lesson, lesson.steps[1]).keys()]).toEqual([
      "src/index.ts",
      "src/old.ts",
      "test/goal.test.ts",
    ]);
  });

  test("is assembled whole, without the files of steps that have gone", () => {
    const dir = join(courseWith({ "assembled/07-gone/src/index.ts": "" }), "katas/tennis-game");
    assembleKata(dir);

    const paths = [...readFiles(join(dir, "assembled")).keys()];
    expect(paths).toEqual(expect.arrayContaining(["01-move/src/index.ts", "finished/src/new.ts"]));
    expect(paths).not.toContain("07-gone/src/index.ts");
  });

  test.each([
    [{ "steps/03-gap/step.ts": step() }, /is step 2. Name it 02-/],
    [{ "steps/02-move/step.ts": step() }, /repeats a slug/],
    [{ "steps/02-more/step.ts": step() }, /brief.md is missing/],
    [{ "steps/01-move/step.ts": step({ remove: ["src/x.ts"] }) }, /removes src\/x.ts/],
    [{ "steps/01-move/step.ts": step({ tidey: true }) }, /Unrecognized key: "tidey"/],
    [{ "lesson.ts": "export default {" }, /lesson.ts cannot be read/],
    [{ "lesson.ts": 'import x from "y"; export default x;' }, /Use only `import type`/],
  ])("is refused with the cause when it has %j", (changes, message) => {
    expect(() => loadLesson(courseWith(changes), "tennis-game")).toThrow(message);
  });
});

describe("finding a lesson", () => {
  test.each(["tennis-game", "Tennis Game", "TENNIS_GAME", "tennis score", "Deuce"])(
    "%s names it",
    (name) => expect(findLessonId(courseWith(), name)).toBe("tennis-game"),
  );

  test.each(["tenis-game", "tennis", "duece"])("%s gets a suggestion", (name) => {
    expect(() => findLessonId(courseWith(), name)).toThrow("Did you mean tennis-game?");
  });

  test("a name that is nothing like any gets none", () => {
    expect(() => findLessonId(courseWith(), "constructor")).toThrow(/"constructor". `kata list`/);
  });

  test("a folder that holds no lesson is not listed", () => {
    const root = courseWith();
    mkdirSync(join(root, "patterns/left-over/node_modules"), { recursive: true });

    expect(listLessons(root).map(({ id }) => id)).toEqual(["tennis-game"]);
  });
});
