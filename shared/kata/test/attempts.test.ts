import { chmodSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { noEditIsLost } from "./support/no-edit-is-lost.ts";
import { snapshot, startedWorld } from "./support/world.ts";

function makeAwkwardEdits({ write, remove, dir }) {
  write("src/index.ts", "// mine\r\nmixed\nline ends");
  write('src/深い [1]/a "b".ts', Buffer.from([0xff, 0xfe, 0, 1, 13, 10]));
  write("src/.gitignore", "*.log\n");
  write("src/ignored.log", "ignored by git, but still mine");
  write("src/.gitattributes", "* text eol=crlf\n");
  write("src/run.sh", "#!/bin/sh\n");
  chmodSync(join(dir, "src/run.sh"), 0o755);
  symlinkSync("index.ts", join(dir, "src/link.ts"));
  write("test/sum.test.ts", "// my edit of a given test");
  write("test/mine.test.ts", "// my own test");
  write("notes.md", "my notes");
  remove("tsconfig.json");
}

test.each(["solve", "reset", "goto 2"])("restore undoes %s byte for byte", async (command) => {
  const world = startedWorld();
  makeAwkwardEdits(world);
  const before = snapshot(world.dir);

  expect((await world.kata(command)).out).toMatch(/saved as attempt 1. Run `kata restore 1`/);
  expect([world.has("src/run.sh"), world.has("notes.md")]).toEqual([false, true]);
  await world.kata("restore");

  expect(snapshot(world.dir)).toEqual(before);
  expect(statSync(join(world.dir, "src/run.sh")).mode & 0o100).toBe(0o100);
  expect((await world.kata("status")).out).toContain("Step 1 of 2");
});

test("a second start leaves the folder untouched", async () => {
  const world = startedWorld();
  makeAwkwardEdits(world);
  const before = snapshot(world.dir);

  expect((await world.kata("start averages")).out).toContain("Resumed");
  expect(snapshot(world.dir)).toEqual(before);
});

test("after solve and then reset, a plain restore brings the learner's work, not ours", async () => {
  const { kata, write, read } = startedWorld();
  write("src/index.ts", "// mine");
  await kata("solve");
  await kata("reset");
  await kata("restore");

  expect(read("src/index.ts")).toBe("// mine");
});

test("restore saves what it replaces, and --list shows both", async () => {
  const { kata, write, read } = startedWorld();
  write("src/index.ts", "// first");
  await kata("reset");
  write("src/index.ts", "// second");
  await kata("restore 1");
  await kata("restore 2");

  expect(read("src/index.ts")).toBe("// second");
  expect((await kata("restore --list")).out).toMatch(
    /1 .* before reset\n +2 .* before restoring attempt 1/,
  );
  expect((await kata("restore 99")).code).toBe(2);
});

test("a folder where the solution has a file is saved and replaced", async () => {
  const { kata, write, remove, read } = startedWorld();
  remove("src/index.ts");
  write("src/index.ts/inner.ts", "// inside");

  await kata("solve");
  expect(read("src/index.ts")).toContain("export function sum");
  await kata("restore");
  expect(read("src/index.ts/inner.ts")).toBe("// inside");
});

test("after any run of commands and edits, every edit can still be got back", () => {
  // test/slow/ has a longer run.
  fc.assert(noEditIsLost(), { seed: 1, numRuns: 2 });
});

test("goto the step we are on puts its tests back, and leaves the code", async () => {
  const { kata, write, read, remove } = startedWorld();
  write("src/index.ts", "// mine");
  remove("test");
  expect((await kata("check")).out).toMatch(/Missing or edited[^]*kata goto\s1/);
  await kata("goto 1");

  expect(read("test/sum.test.ts")).toContain("sums a list");
  expect(read("src/index.ts")).toBe("// mine");
});
