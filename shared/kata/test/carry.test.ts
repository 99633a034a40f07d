import { join } from "node:path";
import { expect, test } from "vitest";
import { createWorld, snapshot } from "./support/world.ts";

const PATTERN = "patterns/kind-greeting";
const MOVE_1 = `${PATTERN}/moves/01-extract-the-wording/src/index.ts`;
const MOVE_2 = `${PATTERN}/moves/02-name-the-type/src/index.ts`;
const FINISHED = `${PATTERN}/src/refactored/index.ts`;

function committedCourse() {
  const world = createWorld();
  const { course, git } = world;
  world.write("keep", "");
  for (const args of ["init", "add .", "commit -m Lessons"]) git("-C", course, ...args.split(" "));
  return { ...world, readCourse: (path) => world.read(join(course, path)) };
}

test("carry takes an edit to the later moves and the solution, and no further back", async () => {
  const { kata, editCourse, readCourse } = committedCourse();
  editCourse(MOVE_1, /$/, "\nexport const added = 1;\n");

  expect((await kata("carry kind-greeting 1")).code).toBe(0);
  const carried = [MOVE_2, FINISHED].map(readCourse);
  expect(carried).toEqual([
    expect.stringMatching(
      /type Wording[^]*english\(name.trim\(\)\);\n}\n\nexport const added = 1;\n$/,
    ),
    expect.stringMatching(/wording\(name.trim\(\)\);\n}\n\nexport const added = 1;\n$/),
  ]);
  expect(readCourse(`${PATTERN}/src/naive/index.ts`)).not.toContain("added");

  await kata("carry kind-greeting 1");
  expect([MOVE_2, FINISHED].map(readCourse)).toEqual(carried);
});

test("carry marks a line that a later step changes too, and exits with 1", async () => {
  const { kata, editCourse, readCourse } = committedCourse();
  editCourse("katas/averages/steps/01-extract-sum/src/index.ts", "let total = 0", "let total = -0");

  expect(await kata("carry averages 1")).toMatchObject({
    code: 1,
    out: expect.stringMatching(/^clash .*02-use-reduce/),
  });
  expect(readCourse("katas/averages/steps/02-use-reduce/src/index.ts")).toMatch(
    /<<<<<<<[^]*reduce[^]*total = -0[^]*>>>>>>>/,
  );
});

test("carry changes nothing when nothing was edited", async () => {
  const { kata, course } = committedCourse();
  const before = snapshot(course);

  expect((await kata("carry kind-greeting 1")).out).toContain("Nothing to carry");
  expect(snapshot(course)).toEqual(before);
});

test("carry needs a commit to compare with", async () => {
  expect(await createWorld().kata("carry kind-greeting 1")).toMatchObject({
    code: 2,
    err: expect.stringContaining("is in no git commit"),
  });
});
