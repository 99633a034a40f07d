import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createWorld, put, unwrapped } from "./support/world.ts";

const PATTERN = "patterns/kind-greeting";
const STEPS = "katas/averages/steps";

test.each([
  {
    fault: "a step whose start already passes",
    edit: [`${STEPS}/02-use-reduce/rules.ts`, "atLeast: 1", "atMost: 1"],
    says: "step 2: the start already passes",
  },
  {
    fault: "a change test that passes on naive",
    edit: [`${PATTERN}/test/change.test.ts`, /Hei/g, "Hello"],
    says: "the start already passes the change test",
  },
  {
    fault: "naive code that does not work",
    edit: [`${PATTERN}/src/naive/index.ts`, ".trim()", ""],
    says: "naive: the solution fails: trims the name",
  },
  {
    fault: "a solution that fails a test",
    edit: [`${STEPS}/01-extract-sum/src/index.ts`, "total = 0", "total = 1"],
    says: "step 1: the solution fails: averages a list",
  },
  {
    fault: "a solution with a type error",
    edit: [`${STEPS}/01-extract-sum/src/index.ts`, "): number", "): string"],
    says: "step 1: the solution fails: type error",
  },
  {
    fault: "a step that drops an earlier test",
    edit: [`${STEPS}/02-use-reduce/step.ts`, "tidy:", 'remove: ["test/average.test.ts"], tidy:'],
    says: 'it drops the test "averages a list"',
  },
  {
    fault: "a trap that no test catches",
    edit: [`${PATTERN}/lesson.ts`, 'replace: "name"', 'replace: "name.trim().trim()"'],
    says: 'is not caught by "trims the name". No test fails.',
  },
  {
    fault: "a trap that another test catches",
    edit: [`${PATTERN}/lesson.ts`, '"trims the name"', '"greets in English"'],
    says: "These fail instead: trims the name",
  },
  {
    fault: "a trap that no longer applies",
    edit: [`${STEPS}/02-use-reduce/step.ts`, 'find: ", 0)"', 'find: "gone"'],
    says: "no longer applies",
  },
  {
    fault: "a missing hint",
    edit: [`${PATTERN}/lesson.ts`, /"Which part.*/, ""],
    says: "needs three hints",
  },
  {
    fault: "a version that the tests leave out",
    edit: [`${PATTERN}/test/versions.ts`, "{ naive, refactored }", "{ refactored }"],
    says: "does not run on naive",
  },
  {
    fault: "stale README code",
    edit: [`${PATTERN}/README.md`, "name.trim()", "name"],
    says: "README.md is stale",
  },
  {
    fault: "stale README output",
    edit: [`${PATTERN}/src/demo.ts`, "Hei", "Hola"],
    says: "README.md is stale",
  },
  {
    fault: "README code that is tied to no file",
    edit: [`${PATTERN}/README.md`, "## The moves\n", "## The moves\n\n```ts\nloose();\n```\n"],
    says: "is tied to no file",
  },
  {
    fault: "a step with a rule that its solution breaks",
    edit: [`${STEPS}/02-use-reduce/rules.ts`, "atLeast: 1", "atLeast: 2"],
    says: "step 2: the solution fails: `sum` folds the list with `reduce`",
  },
  {
    fault: "a rule that refuses our solution",
    edit: [`${PATTERN}/rules.ts`, "atMost: 1", "atMost: 0"],
    says: "refactored: the solution fails: The name is trimmed in one place",
  },
  {
    fault: "a call that points at nothing",
    edit: [`${STEPS}/01-extract-sum/rules.ts`, "code.sum([1, 2])", "code.sum"],
    says: "the call `sum` points at none of the solution",
  },
  {
    fault: "a sound solution that is refused, and so is sent back by a move",
    edit: [
      `${PATTERN}/evidence/sound/index.ts`,
      "say(name.trim())",
      "say === hello ? `Hello, ${name.trim()}!` : say(name)",
    ],
    says: /evidence.sound is refused: `greet` itself holds no wording.*move 1 sends evidence.sound back/,
  },
  {
    fault: "a shortcut that passes",
    edit: [`${PATTERN}/evidence/shortcuts.ts`, "${name.trim()}", "${String(name)}"],
    says: 'is not refused by "The name is trimmed in one place.". It is done.',
  },
  {
    fault: "a shortcut that another rule refuses",
    edit: [
      `${PATTERN}/evidence/shortcuts.ts`,
      /refusedBy: "`greet`.*/,
      'refusedBy: "The name is trimmed in one place.",',
    ],
    says: "It breaks: `greet` itself holds no wording",
  },
  {
    fault: "a shortcut that fails a test",
    edit: [`${PATTERN}/evidence/shortcuts.ts`, "${name.trim()}", "${name}?"],
    says: 'shortcut "The English wording trims for itself" must pass the tests',
  },
  {
    fault: "too few shortcuts",
    edit: [`${PATTERN}/evidence/shortcuts.ts`, "] satisfies", "].slice(1) satisfies"],
    says: "it needs two shortcuts",
  },
  {
    fault: "a role whose name is not in the source",
    edit: [
      `${PATTERN}/lesson.ts`,
      "related:",
      'roles: [{ role: "Strategy", playedBy: ["Wording", "Phrasing"], note: "Words." }], related:',
    ],
    says: /^(?!.*by Wording).*Strategy is played by Phrasing, which src.refactored does not declare/,
  },
  {
    fault: "a move that is done before it starts",
    edit: [`${PATTERN}/moves/02-name-the-type/rules.ts`, 'exports: "Wording"', 'exports: "greet"'],
    says: "move 2: the start already passes",
  },
  {
    fault: "a move whose code fails a test",
    edit: [`${PATTERN}/moves/02-name-the-type/src/index.ts`, ".trim()", ""],
    says: "move 2: the solution fails: trims the name",
  },
  {
    fault: "a move that undoes an earlier one",
    edit: [
      `${PATTERN}/moves/02-name-the-type/src/index.ts`,
      "english(name.trim())",
      'english(name.trim()) || "Hello"',
    ],
    says: /move 2: the solution fails: .* \(a rule of move 1\)/,
  },
  {
    fault: "a related lesson that does not exist",
    edit: [`${PATTERN}/lesson.ts`, "related: []", 'related: ["nope"]'],
    says: 'related lesson "nope" does not exist',
  },
])("verify names $fault", async ({ edit, says }) => {
  const { kata, editCourse } = createWorld();
  editCourse(...edit);

  const { code, out } = await kata(["verify", edit[0].split("/")[1]]);

  expect(unwrapped(out)).toMatch(says);
  expect(code).toBe(1);
});

test("--fix refreshes README code", async () => {
  const { kata, editCourse, course } = createWorld();
  editCourse(`${PATTERN}/src/naive/index.ts`, "export", "// Costs $1.\nexport");

  expect((await kata("verify kind-greeting --fix")).code).toBe(0);
  expect(readFileSync(join(course, PATTERN, "README.md"), "utf8")).toContain(
    "// Costs $1.\nexport",
  );
});

test("a lesson that is missing from the course's table is a fault", async () => {
  const { kata, course } = createWorld();
  put(join(course, "README.md"), "<!-- generated: lessons -->\n<!-- end -->\n");

  expect(await kata("verify")).toMatchObject({
    code: 1,
    out: expect.stringContaining("✗ README.md"),
  });
});

test("lessons made by new pass verify and are listed, with no other edit", async () => {
  const { kata, course } = createWorld();
  put(join(course, "README.md"), "<!-- generated: lessons -->\n<!-- end -->\n");
  await kata("new pattern null-object");
  await kata("new kata gilded-rose");

  expect(await kata("verify")).toMatchObject({
    code: 0,
    out: expect.stringMatching(/null-object 1 step, 3 moves, 3 rules, .* 2 shortcuts[^]*4 lessons/),
  });
  expect((await kata("list")).out).toMatch(/gilded-rose +Gilded Rose[^]*null-object +Null Object/);
  expect((await kata("steps null-object --guided")).out).toMatch(/step-03 .*\n$/);
  const manifest = JSON.parse(readFileSync(join(course, "katas/gilded-rose/package.json"), "utf8"));
  expect(manifest.name).toBe("@pattern-katas/gilded-rose");
});

test("verify fails a pattern that has no moves", async () => {
  const { kata, course } = createWorld();
  rmSync(join(course, PATTERN, "moves"), { recursive: true });

  expect(await kata("verify kind-greeting")).toMatchObject({
    code: 1,
    out: expect.stringContaining("it has no moves/"),
  });
});
