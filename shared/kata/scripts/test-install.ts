// Installs the course with npm, from a tarball and from a git URL, into empty folders outside the
// checkout, and practises there. It needs the registry, so it is not part of `pnpm test`.
// Name some lessons to practise only those.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { listLessons } from "@pattern-katas/lesson";

const root = resolve(import.meta.dirname, "../../..");
const scratch = mkdtempSync(join(tmpdir(), "kata-install-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));

// What pnpm sets for its scripts would point npm, and Node, back at the checkout.
const kept = Object.entries(process.env).filter(
  ([name]) => !/^(npm_|pnpm_|NODE_PATH$|INIT_CWD$)/.test(name),
);
const env = { ...Object.fromEntries(kept), XDG_STATE_HOME: join(scratch, "state") };

function run(cwd: string, command: string, args: readonly string[], expected = 0): string {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  assert.equal(status, expected, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

function practise(name: string, spec: string, lessons: readonly string[]): void {
  const dir = join(scratch, `${name} (é)`);
  mkdirSync(dir);
  writeFileSync(join(dir, "package.json"), "{}");
  run(dir, "npm", ["install", spec]);

  const kata = (args: string, expected = 0) =>
    run(dir, join(dir, "node_modules", ".bin", "kata"), args.split(" "), expected);
  for (const lesson of lessons) {
    kata(`start ${lesson}`);
    assert.match(kata("check", 1), /not yet/);
    kata("solve");
    assert.match(kata("next"), /is done/);
  }
  // The moves and their rules are in the package, and `next` passes only if the rules can run.
  assert.match(kata("start strategy --guided --dir moves"), /Step 1 of [3-8]/);
  assert.match(kata("check --dir moves", 1), /not yet/);
  kata("solve --dir moves");
  assert.match(kata("check --dir moves"), /the design holds/);
  assert.match(kata("next --dir moves"), /Step 2 of [3-8]/);
  // The last step of this kata is the one that needs the most of the installed packages.
  const ledger = listLessons(root).find(({ id }) => id === "ledger-service");
  for (const args of ["start ledger-service", `goto ${ledger?.slugs.length}`, "solve", "check"]) {
    kata(args);
  }
  console.log(`✓ installed from a ${name}, and practised ${lessons.length} lessons`);
}

const tarball = run(root, "npm", ["pack", "--silent", "--pack-destination", scratch]).trim();
const named = process.argv.slice(2);
const chosen = (usual: string[]) => (named.length > 0 ? named : usual);
practise("tarball", join(scratch, tarball), chosen(listLessons(root).map(({ id }) => id)));
practise(
  "git URL",
  `git+${pathToFileURL(root).href}`,
  chosen(["prime-strategy", "builder", "service-object"]),
);
