// Folders that last for one command.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isConfusing } from "../bin/odd-paths.js";
import { isAlive } from "../bin/processes.js";
import { ifPossible, removeFolderIfPossible } from "./disk.ts";
import { messageOf, UsageError } from "./errors.ts";

const ABANDONED_MS = 3_600_000;

/**
 * A new folder in the first place where `prepare` works: the temporary folder, the system's own,
 * and last the course's cache, which needs no links because the course's packages lie above it.
 */
export function scratchFolder(
  root: string,
  prepare: (dir: string, isInCourse: boolean) => void = () => {},
): string {
  const inCourse = join(root, "node_modules", ".cache", "pattern-katas-runs");
  const ofSystem = process.platform === "win32" ? process.env["ProgramData"] : "/tmp";
  let firstReason: string | undefined;

  for (const place of new Set([tmpdir(), ofSystem ?? tmpdir(), inCourse])) {
    let dir: string | undefined;
    try {
      if (place === inCourse) fs.mkdirSync(place, { recursive: true });
      // The native form also settles Windows' drive letter and its short names.
      const real = fs.realpathSync.native(place);
      if (isConfusing(real)) throw new Error(`The test tools cannot work in ${real}.`);
      dir = fs.mkdtempSync(join(real, `kata-run-${process.pid}-`));
      prepare(dir, place === inCourse);
      return dir;
    } catch (error) {
      if (dir !== undefined) removeFolderIfPossible(dir);
      if (error instanceof UsageError) throw error;
      firstReason ??= messageOf(error);
    }
  }
  const variable = process.platform === "win32" ? "TEMP" : "TMPDIR";
  throw new UsageError(
    `No temporary folder can be used (${firstReason}). Set ${variable} to a folder that you can write to.`,
  );
}

/** Removes the folders in `place` that earlier commands could not. */
export function sweepScratchFolders(place: string): void {
  for (const name of ifPossible(() => fs.readdirSync(place)) ?? []) {
    const [, pid] = /^kata-run-(\d+)-/.exec(name) ?? [];
    if (pid === undefined || isAlive(Number(pid))) continue;
    // A container that shares this folder has process ids of its own, so age counts too.
    const changed = ifPossible(() => fs.statSync(join(place, name)).mtimeMs) ?? Infinity;
    if (Date.now() - changed > ABANDONED_MS) removeFolderIfPossible(join(place, name));
  }
}
