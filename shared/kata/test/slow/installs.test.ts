// The course and the practice folder, as paths, package managers and other users leave them.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { installAt, runIn } from "../support/installed.ts";
import { createWorld, OWN_SOLUTION, startedWorld } from "../support/world.ts";

const WITH_PACKAGES = `export { service } from "@pattern-katas/service";
export { default as Database } from "libsql";
class _Box { accessor size = 1; }
${OWN_SOLUTION}`;

const ODD = ["C# (é) [1] {a,b} 100% $&'!", "what? *", "a%20b", "node_modules/.x"];

test.each(ODD)("the course, the practice folder and the temporary folder may lie in %s", (odd) => {
  const world = createWorld({ folder: `work/${odd}` });
  const command = installAt(join(world.top, "install", odd));
  const env = { TMPDIR: join(world.temp, odd) };
  fs.mkdirSync(env.TMPDIR, { recursive: true });
  const kata = (...args) => runIn(world, [process.execPath, command, ...args], { env });

  expect(kata("start", "averages")).toMatchObject({ code: 0, err: "" });
  world.write("src/index.ts", WITH_PACKAGES.replace("? 0 :", '? Number(BigInt("x")) :'));
  expect(kata("check", "--json").out).toMatch(/to a BigInt.*src\/index.ts:5/);
  world.write("src/index.ts", WITH_PACKAGES);
  expect(kata("test", "sums")).toMatchObject({ code: 0, out: expect.stringContaining("1 passed") });
  expect(kata("next")).toMatchObject({ code: 0, err: "" });
});

test("a temporary folder that does not exist costs no verdict", () => {
  const { kataProcess, write, temp } = startedWorld();
  write("src/index.ts", OWN_SOLUTION);

  expect(kataProcess("check", { env: { TMPDIR: join(temp, "gone") } }).code).toBe(0);
});

test("after npm install, the links are back, and npx finds our kata without the registry", () => {
  const world = startedWorld();
  const run = (line) => runIn(world, line.split(" "), { cwd: world.dir });
  world.write("src/index.ts", OWN_SOLUTION);

  expect(run("npm install --no-audit").code).toBe(0);
  expect(world.has("node_modules/@types/node/package.json")).toBe(true);

  world.remove("node_modules");
  expect(run("npx kata status").out).toContain("Step 1 of 2");
  world.remove("node_modules");
  expect(run("npm test").out).toMatch(/Tests .*3 passed/);
});

test("when the course has moved, the folder names the fix, and the fix works", () => {
  const world = createWorld();
  const [here, there] = ["here", "there"].map((name) => join(world.top, name));
  runIn(world, [process.execPath, installAt(here), "start", "averages"]);
  world.write("src/index.ts", OWN_SOLUTION);
  const run = (line) => runIn(world, line.split(" "), { cwd: world.dir });
  fs.renameSync(here, there);

  for (const line of ["npm test", "npx kata check", "node_modules/.bin/vitest run"]) {
    const { code, err } = run(line);
    expect([code, err]).toEqual([2, expect.stringContaining("kata repair --dir")]);
    expect(err).not.toMatch(/^\s+at /m);
  }
  runIn(world, [
    process.execPath,
    join(there, "shared/kata/bin/kata.js"),
    "repair",
    "--dir",
    world.dir,
  ]);
  expect(run("npm test").code).toBe(0);
});

test("the bundle can be read by other users, is rebuilt when a package changes, and is pruned", () => {
  const world = createWorld();
  const install = join(world.top, "install");
  const list = () =>
    runIn(world, [process.execPath, join(install, "shared/kata/bin/kata.js"), "list"]);
  const cache = join(install, "node_modules/.cache/pattern-katas");
  installAt(install);
  list();
  const [first] = fs.readdirSync(cache);
  expect(fs.statSync(join(cache, first)).mode & 0o055).toBe(0o055);

  // Written anew, since the file is a hard link to the checkout's own.
  const manifest = fs.realpathSync(join(install, "node_modules/commander/package.json"));
  const text = fs.readFileSync(manifest, "utf8");
  fs.unlinkSync(manifest);
  fs.writeFileSync(manifest, `${text}\n`);
  expect(list().code).toBe(0);

  expect(fs.readdirSync(cache)).toEqual([expect.not.stringContaining(first)]);
});

test("where libsql has no binary, only code that uses it is told so", () => {
  const world = createWorld();
  const install = join(world.top, "install");
  const command = installAt(install);
  const libsql = fs.realpathSync(join(install, "node_modules/libsql"));
  fs.rmSync(join(dirname(libsql), "@libsql"), { recursive: true });
  fs.rmSync(join(install, "node_modules/.pnpm/node_modules/@libsql"), { recursive: true });
  const kata = (...args) => runIn(world, [process.execPath, command, ...args]);
  kata("start", "averages");

  world.write("src/index.ts", OWN_SOLUTION);
  expect(kata("check").code).toBe(0);
  world.write("src/index.ts", WITH_PACKAGES);
  expect(kata("check")).toMatchObject({ code: 2, err: expect.stringContaining("needs SQLite") });
});
