// Errors that Windows gives and Linux does not, injected into the real command.
import { readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { createWorld, OWN_SOLUTION, put, startedWorld } from "../support/world.ts";

const injector = pathToFileURL(join(import.meta.dirname, "../support/windows-errors.mjs"));
const failing = (...faults) => ({
  env: { NODE_OPTIONS: `--import=${injector.href}`, FAULTS: JSON.stringify(faults) },
});

test("a file that is held open for a moment is replaced after all", () => {
  const { kataProcess, read } = startedWorld();

  const { code } = kataProcess("solve", failing(["renameSync", "src.index\\.ts$", "EPERM", 3]));

  expect(code).toBe(0);
  expect(read("src/index.ts")).toContain("export function sum");
});

test("while a file stays held, reading works, nothing moves, and the change is finished later", () => {
  const { kataProcess, read, write } = startedWorld();
  const held = failing(["renameSync", "src.index\\.ts$", "EPERM"]);
  write("src/index.ts", OWN_SOLUTION);

  expect(kataProcess("solve", held)).toMatchObject({
    code: 2,
    err: expect.stringMatching(/index\.ts is open in another program/),
  });
  const codes = ["status", "hint", "diff", "check", "next", "reset"].map(
    (command) => kataProcess(command, held).code,
  );
  expect(codes).toEqual([0, 0, 0, 0, 2, 2]);
  expect(read("src/index.ts")).toBe(OWN_SOLUTION);

  expect(kataProcess("status").err).toBe("");
  expect(read("src/index.ts")).toContain("export function sum");
  kataProcess("restore");
  expect(read("src/index.ts")).toBe(OWN_SOLUTION);
});

test("a file that an editor keeps locked for itself holds up no move", () => {
  const { kataProcess, read, write } = startedWorld();
  const locked = failing(["readFileSync", "\\.vsidx$", "EBUSY"]);
  write(".vs/index.vsidx", "the editor's");

  expect(["solve", "next"].map((command) => kataProcess(command, locked).code)).toEqual([0, 0]);
  expect(read(".vs/index.vsidx")).toBe("the editor's");
});

test("with no links at all, a lesson that uses packages and the service library gets its verdict", () => {
  const { kataProcess, write } = createWorld();
  const noLinks = failing(["symlinkSync", "", "EPERM"]);
  expect(kataProcess("start averages", noLinks).code).toBe(0);
  const imports = 'export { service } from "@pattern-katas/service";\nexport { z } from "zod";\n';
  write("src/index.ts", imports + OWN_SOLUTION);

  expect(kataProcess("check", noLinks)).toMatchObject({ code: 0, err: "" });
  expect(kataProcess("repair", noLinks).err).toMatch(/Links cannot be made.*works without them/);
});

test("a busy temporary folder costs no verdict, and is removed by a later command", () => {
  const { kataProcess, write, temp } = startedWorld();
  const busy = failing(["rmSync", "kata-run-", "EBUSY"], ["writeFileSync", "last-used", "EPERM"]);
  write("src/index.ts", OWN_SOLUTION);

  expect(kataProcess("check", busy)).toMatchObject({ code: 0, err: "" });
  expect(kataProcess("diff", busy)).toMatchObject({ code: 0, err: "" });

  expect(readdirSync(temp)).not.toEqual([]);
  for (const name of readdirSync(temp)) utimesSync(join(temp, name), 0, 0);
  put(join(temp, "not-ours"), "");
  kataProcess("check");
  expect(readdirSync(temp).filter((name) => name.startsWith("kata-run-"))).toEqual([]);
  expect(readdirSync(temp)).toContain("not-ours");
});

test("links are mended where rmSync would follow them, as in Node 24.12", () => {
  const { kataProcess, dir, has, remove, write } = startedWorld();
  remove("node_modules/zod");
  write("node_modules/zod", "what a zip file makes of a link");

  kataProcess("status", failing(["rmSync", `^${dir}.node_modules`, "ERR_FS_EISDIR"]));

  expect(has("node_modules/zod/package.json")).toBe(true);
});
