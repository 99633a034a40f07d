import { describe, expect, test } from "vitest";
import { openStored } from "./support/stored.ts";
import { createWorld, unwrapped } from "./support/world.ts";

const greetingWorld = () => createWorld({ lesson: "kind-greeting" });

/** Meets the whole change request, and never exports the type that move 2 asks for. */
const FINISHED = `const hello = (who: string) => \`Hello, \${who}!\`;
export const greet = (name: string, say = hello) => say(name.trim());
`;

describe("reading", () => {
  test("steps, show and walk give the moves with --guided, and the challenge without", async () => {
    const { kata, course, remove } = greetingWorld();
    const read = async (flag) => [
      (await kata(`steps kind-greeting${flag}`)).out,
      (await kata(`show kind-greeting 1${flag}`)).out,
      (await kata(`walk kind-greeting${flag}`)).out,
    ];

    expect(await read(" --guided")).toEqual([
      expect.stringMatching(
        /naive code\n.*Extract the wording\n.*Name its type\n.*Take a wording\n$/,
      ),
      expect.stringMatching(/^step-01 \w+ Extract the wording[^]*\+const english/),
      expect.stringMatching(/step-00[^]*step-01[^]*step-02[^]*step-03/),
    ]);

    const withMoves = await read("");
    expect(withMoves[0]).toMatch(/^step-00 .*\nstep-01 \w+ Refactor to Kind Greeting\n$/);
    remove(`${course}/patterns/kind-greeting/moves`);
    expect(await read("")).toEqual(withMoves);
    expect(await kata("steps kind-greeting --guided")).toMatchObject({
      code: 2,
      err: expect.stringContaining("has no moves"),
    });
  });

  test("--guided changes nothing for a kata", async () => {
    const { kata } = createWorld();

    expect(await kata("steps averages --guided")).toEqual(await kata("steps averages"));
  });
});

test("each move is not yet and then done, and the last names the next lesson", async () => {
  const { kata, git, has } = greetingWorld();
  expect((await kata("start kind-greeting --guided")).out).toContain("Step 1 of 3: Extract the");
  expect(git("log", "--reverse", "--format=%s", "solution")).toBe(
    "The naive code\nExtract the wording\nName its type\nTake a wording",
  );

  let said = "";
  for (const step of [1, 2, 3]) {
    expect(has("test/change.test.ts")).toBe(step === 3);
    const { out } = await kata("check --json");
    expect(JSON.parse(out)).toMatchObject({ step, steps: 3, done: false });
    await kata("solve");
    said = (await kata("next")).out;
  }

  expect(said).toMatch(
    /You have finished[^]*Next on the path is Averages:\n +kata start averages\n/,
  );
  expect((await kata("list")).out).toMatch(/kind-greeting .*✓ done/);
});

test("a finished solution is never sent back, and ends the lesson where a move would refuse it", async () => {
  const { kata, write, read } = greetingWorld();
  await kata("start kind-greeting --guided");
  write("src/index.ts", FINISHED);

  expect((await kata("next")).out).toContain("Step 2 of 3");
  expect(JSON.parse((await kata("check --json")).out)).toMatchObject({
    step: 2,
    done: true,
    finished: true,
  });
  expect((await kata("next")).out).toContain("You have finished Kind Greeting");
  expect((await kata("check")).out).toContain("Step 3 of 3: done.");
  expect(read("src/index.ts")).toBe(FINISHED);
});

test("a challenge mentions the moves, and a folder changes form with its code and place", async () => {
  const { kata, write, read } = greetingWorld();
  await kata("start kind-greeting");
  expect((await kata("check")).out).toMatch(/not yet[^]*kata start kind-greeting --guided/);

  await kata("start kind-greeting --guided");
  await kata("goto 2");
  write("src/index.ts", "// mine");
  const challenge = await kata("start kind-greeting");
  const moves = await kata("start kind-greeting --guided");

  expect(challenge.out).toContain("Step 1 of 1");
  expect(unwrapped(challenge.err)).toContain("as the challenge. Your code is untouched");
  expect(moves.out).toContain("Step 2 of 3");
  expect(moves.out).not.toContain("--guided");
  expect(read("src/index.ts")).toBe("// mine");
});

test("a stored folder of format 1 changes to its moves and back with nothing lost", async () => {
  const { kata, read, has, git } = openStored("1/pattern", greetingWorld());
  const work = () => [read("src/index.ts"), read("notes.md"), read("test/mine.test.ts")];
  const before = { work: work(), head: git("rev-parse", "HEAD") };

  expect((await kata("status")).out).toContain("Step 1 of 1");
  expect((await kata("start kind-greeting --guided")).out).toContain("Step 1 of 3");
  expect([work(), has("test/change.test.ts")]).toEqual([before.work, false]);
  expect((await kata("start kind-greeting")).out).toContain("Step 1 of 1");

  expect([work(), has("test/change.test.ts")]).toEqual([before.work, true]);
  expect(git("merge-base", before.head, "HEAD")).toBe(before.head);
  expect((await kata("hint")).out).toContain("Hint 2 of 3");
  await kata("restore 1");
  expect(read("src/index.ts")).toBe("// a first try\n");
});
