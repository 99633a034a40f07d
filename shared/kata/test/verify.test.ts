import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createWorld, put } from "./support/world.ts";

const PATTERN = "patterns/kind-greeting";
const STEPS = "katas/averages/steps";

test.each([
  {
    fault: "a step whose start already passes",
    edit: [`${STEPS}/02-use-reduce/step.ts`, "tidy: true,", ""],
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
    fault: "a related lesson that does not exist",
    edit: [`${PATTERN}/lesson.ts`, "related: []", 'related: ["nope"]'],
    says: 'related lesson "nope" does not exist',
  },
])("verify names $fault", ({ edit, says }) => {
  const { kata, editCourse } = createWorld();
  editCourse(...edit);

  const { code, out } = kata(["verify", edit[0].split("/")[1]]);

  expect(out.replace(/\s+/g, " ")).toContain(says);
  expect(code).toBe(1);
});

test("--fix refreshes README code", () => {
  const { kata, editCourse, course } = createWorld();
  editCourse(`${PATTERN}/src/naive/index.ts`, "export", "// Costs $1.\nexport");

  expect(kata("verify kind-greeting --fix").code).toBe(0);
  expect(readFileSync(join(course, PATTERN, "README.md"), "utf8")).toContain(
    "// Costs $1.\nexport",
  );
});

test("a lesson that is missing from the course's table is a fault", () => {
  const { kata, course } = createWorld();
  put(join(course, "README.md"), "<!-- generated: lessons -->\n<!-- end -->\n");

  expect(kata("verify")).toMatchObject({ code: 1, out: expect.stringContaining("✗ README.md") });
});

test("lessons made by new pass verify and are listed, with no other edit", () => {
  const { kata, course } = createWorld();
  put(join(course, "README.md"), "<!-- generated: lessons -->\n<!-- end -->\n");
  kata("new pattern null-object");
  kata("new kata gilded-rose");

  expect(kata("verify")).toMatchObject({ code: 0, out: expect.stringContaining("4 lessons") });
  expect(kata("list").out).toMatch(/gilded-rose +Gilded Rose[^]*null-object +Null Object/);
  const manifest = JSON.parse(readFileSync(join(course, "katas/gilded-rose/package.json"), "utf8"));
  expect(manifest.name).toBe("@pattern-katas/gilded-rose");
});
