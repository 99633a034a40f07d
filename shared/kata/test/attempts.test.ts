import { chmodSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { listAttempts } from "../src/practice-folder/attempts.ts";
import * as moves from "../src/practice-folder/moves.ts";
import { withPractice } from "../src/practice-folder/open.ts";
import { contextOf, snapshot, startedWorld } from "./support/world.ts";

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
  const paths = ["src/index.ts", "src/new/file.ts", "test/sum.test.ts", "BRIEF.md", "notes.txt"];
  const edit = fc.record({ path: fc.constantFrom(...paths), bytes: fc.uint8Array() });
  const command = fc.record({
    name: fc.constantFrom("solve", "reset", "goto", "next", "restore"),
    pick: fc.nat(),
  });
  const turns = fc.array(fc.record({ edits: fc.array(edit, { maxLength: 2 }), command }), {
    minLength: 4,
    maxLength: 8,
  });
  const commands = {
    solve: moves.solve,
    reset: moves.reset,
    next: (practice) => moves.advance(practice, { finished: false }),
    goto: (practice, pick) => moves.goTo(practice, practice.lesson.steps[1 + (pick % 2)]),
    restore(practice, pick) {
      const attempts = listAttempts(practice.git);
      if (attempts.length > 0) moves.restore(practice, attempts[pick % attempts.length]);
    },
  };

  const property = fc.property(turns, (played) => {
    const world = startedWorld();
    const context = contextOf(world);
    const act = (work) => withPractice(context, world.dir, work);

    const owed = new Set();
    played.forEach(({ edits, command: { name, pick } }, turn) => {
      for (const [path, bytes] of new Map(edits.map((one) => [one.path, one.bytes]))) {
        const content = Buffer.concat([Buffer.from(`turn ${turn}:`), bytes]);
        // An edit that the learner types over is theirs to lose, unless a command has saved it.
        owed.delete(`${path} ${snapshot(world.dir)[path]}`);
        world.write(path, content);
        owed.add(`${path} ${content.toString("hex")}`);
      }
      act((practice) => commands[name](practice, pick));
    });

    const tickOff = () =>
      Object.entries(snapshot(world.dir)).forEach((entry) => owed.delete(entry.join(" ")));
    tickOff();
    for (const attempt of act((practice) => listAttempts(practice.git))) {
      act((practice) => moves.restore(practice, attempt));
      tickOff();
    }
    expect([...owed]).toEqual([]);
  });
  fc.assert(property, { seed: 20_261_220, numRuns: 12 });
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
