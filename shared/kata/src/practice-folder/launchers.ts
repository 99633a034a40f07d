// How a practice folder reaches the course's packages and programs, wherever the course is.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { ifPossible, removeFile } from "../disk.ts";
import { linkPackages, packageFolder } from "../toolchain.ts";

const LOST = `console.error(
    "kata: This folder has lost track of the course, or has not met it on this machine.\\n" +
      "Go to the course's folder, and run its kata command once: kata repair --dir <this folder>",
  );
  process.exitCode = 2;`;

/** The folder's `kata.js`. It is committed, so it finds the course without naming it. */
export const LAUNCHER = `#!/usr/bin/env node
// Runs the course's kata command: the one that last opened this folder, or else one further up.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

const note = join(import.meta.dirname, ".git/kata/course");
const courses = existsSync(note) ? [readFileSync(note, "utf8")] : [];
for (let dir = import.meta.dirname; dir !== dirname(dir); dir = dirname(dir)) {
  courses.push(dir, join(dir, "node_modules/pattern-katas"));
}
const command = courses.map((course) => join(course, "shared/kata/bin/kata.js")).find(existsSync);

if (command) {
  await import(pathToFileURL(command).href);
} else {
  ${LOST}
}
`;

/** Types for the editor, and `kata`, `vitest` and `tsc` for package scripts. */
export function linkTools(root: string, dir: string): void {
  writeIfChanged(join(dir, ".git", "kata", "course"), root);
  const tools = {
    kata: join(root, "shared", "kata", "bin", "kata.js"),
    vitest: join(packageFolder(root, "vitest"), "vitest.mjs"),
    tsc: join(packageFolder(root, "typescript"), "bin", "tsc"),
  };
  for (const [name, entry] of Object.entries(tools)) {
    const path = join(dir, "node_modules", ".bin", name);
    writeIfChanged(path, launcherOf(entry));
    writeIfChanged(`${path}.cmd`, `@node "%~dp0${name}" %*\r\n`);
  }
  linkPackages(root, dir);
}

function launcherOf(entry: string): string {
  return `#!/usr/bin/env node
const entry = new URL(${JSON.stringify(pathToFileURL(entry).href)});
if (process.getBuiltinModule("fs").existsSync(entry)) {
  import(entry);
} else {
  ${LOST}
}
`;
}

function writeIfChanged(path: string, text: string): void {
  if (ifPossible(() => readFileSync(path, "utf8")) === text) return;
  mkdirSync(dirname(path), { recursive: true });
  removeFile(path); // It may be a link, and its target is not ours to write.
  writeFileSync(path, text, { mode: 0o755 });
}
