// Each folder in formats/ is a practice repository as a release stored it: `git fast-export --all`
// and progress.json. Never regenerate one. A new format adds a folder, and the old ones still open.
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { FORMAT } from "../src/practice-folder/progress.ts";
import { formats, openStored } from "./support/stored.ts";
import { createWorld, OWN_SOLUTION } from "./support/world.ts";

test("today's format has a stored sample", () => {
  expect(readdirSync(formats)).toContain(String(FORMAT));
});

test.each(readdirSync(formats))("a folder of format %s opens with all its work", async (format) => {
  const { dir, read, kata } = openStored(format, createWorld());
  const inFolder = (args) => kata(args, { cwd: dir });

  const status = await inFolder("status");
  expect(status.out).toContain("Step 2 of 2");
  expect(status.err).not.toContain("damaged");
  expect(read("src/index.ts")).toBe(OWN_SOLUTION);
  expect((await inFolder("hint")).out).toContain("Hint 2 of 3");

  await inFolder("prev");
  expect(read("src/index.ts")).toBe(OWN_SOLUTION);

  await inFolder("restore 1");
  expect(read("src/index.ts")).toBe("// a first try\n");
  expect(read("src/notes.txt")).toBe("my notes\n");
});
