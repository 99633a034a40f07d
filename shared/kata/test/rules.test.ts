import { expect, test } from "vitest";
import { startedWorld, unwrapped } from "./support/world.ts";

/** Passes the tests of step 1, but `average` does not call `sum`. */
const BOLTED_ON = `export const sum = (all: readonly number[]) => all.reduce((a, b) => a + b, 0);
export const average = (all: readonly number[]) => all.reduce((a, b) => a + b) / all.length;
`;

test("a finding says what was seen, where and why, and how to overrule it", async () => {
  const { kata, write } = startedWorld();
  write("src/index.ts", BOLTED_ON);

  const refused = await kata("next");
  expect(refused.code).toBe(1);
  expect(unwrapped(refused.out)).toMatch(
    /not yet.*`average` never ran `sum`. With a loop.*src\/index.ts:2.*kata next --anyway/,
  );

  const { code, out } = await kata("check --json");
  expect(code).toBe(1);
  expect(JSON.parse(out)).toEqual({
    lesson: "averages",
    step: 1,
    steps: 2,
    done: false,
    failures: [
      {
        name: "`average` adds up by calling `sum`.",
        message: expect.stringMatching(/never ran `sum`.*next --anyway.*\(src\/index.ts:2\)$/),
      },
    ],
  });
});

test("next --anyway commits the code as it is, and goes on", async () => {
  const { kata, write, read, git } = startedWorld();
  write("src/index.ts", BOLTED_ON);

  const { code, out } = await kata("next --anyway");

  expect(code).toBe(0);
  expect(out).toMatch(/committed as you wrote it[^]*Step 2 of 2/);
  expect(read("src/index.ts")).toBe(BOLTED_ON);
  expect(git("show", "HEAD:src/index.ts")).toBe(BOLTED_ON.trim());
  expect((await kata("list")).out).toContain("1 of 2 done");
});

test.each([
  ["a test", BOLTED_ON.replace(", 0)", ", 1)")],
  ["the type checker", `${BOLTED_ON}export const n: string = 1;`],
])("next --anyway is refused when %s fails", async (_what, source) => {
  const { kata, write, read, git } = startedWorld();
  write("src/index.ts", source);
  const head = git("rev-parse", "HEAD");

  const { code, out } = await kata("next --anyway");

  expect(code).toBe(1);
  expect(out).toContain("--anyway passes over design rules only");
  expect(out).not.toContain("A rule can be wrong");
  expect([git("rev-parse", "HEAD"), read("src/index.ts")]).toEqual([head, source]);
});
