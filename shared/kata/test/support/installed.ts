import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "./world.ts";

/** The command as npm would install it at `dir`, with packages of its own. It needs `cp`. */
export function installAt(dir) {
  const filter = (path) => !/\/(node_modules|test|bench|\.turbo)$/.test(path);
  for (const name of ["package.json", "tsconfig.base.json", "shared"]) {
    cpSync(join(root, name), join(dir, name), { recursive: true, filter });
  }
  mkdirSync(dir, { recursive: true });
  // Hard links are quick, where the two folders are on one disk.
  const copy = (flags) => spawnSync("cp", [flags, join(root, "node_modules"), dir]).status === 0;
  if (!copy("-al") && !copy("-af")) throw new Error(`Cannot copy node_modules to ${dir}.`);
  spawnSync("rm", ["-rf", join(dir, "node_modules/.cache")]);
  return join(dir, "shared/kata/bin/kata.js");
}

/** Runs any program in the world, as `kataProcess` runs the command. */
export function runIn({ cwd, env }, [program, ...args], extra?) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    ...extra,
    env: { ...env, npm_config_offline: "true", ...extra?.env },
    encoding: "utf8",
  });
  return { code: status, out: stdout, err: stderr };
}
