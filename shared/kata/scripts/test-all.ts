// `pnpm test`: every package's tests through turbo, which takes any flags that are given. Only a
// package that fails is printed in full, and the rest get one line each.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import * as z from "zod";

const root = resolve(import.meta.dirname, "../../..");
const turbo = createRequire(join(root, "package.json")).resolve("turbo/bin/turbo");
// The patterns are tested together, by `test:patterns`.
const run = [turbo, "run", "test:patterns", "test:types", "test", "--filter=!./patterns/*"];

const flags = ["--continue", "--output-logs=errors-only", ...process.argv.slice(2)];
const { status } = spawnSync(process.execPath, [...run, ...flags], { cwd: root, stdio: "inherit" });

const plan = spawnSync(process.execPath, [...run, "--dry=json"], {
  cwd: root,
  encoding: "utf8",
  maxBuffer: Infinity,
});
const task = z.object({ taskId: z.string(), logFile: z.string() });
const { tasks } = z.object({ tasks: z.array(task) }).parse(JSON.parse(plan.stdout));

for (const { taskId, logFile } of tasks) {
  const path = join(root, logFile);
  const log = existsSync(path) ? stripVTControlCharacters(readFileSync(path, "utf8")) : "";
  const [, count] = /^ +Tests +(.+)$/m.exec(log) ?? [];
  const name = taskId.replace(/^.*[/:]|#test$/g, "");
  if (count) console.log(`  ${name.padEnd(16)} Tests  ${count}`);
}
console.log(status === 0 ? "\nAll passed." : "\nSomething failed. Its output is above.");
process.exitCode = status ?? 1;
