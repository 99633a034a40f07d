// File operations that allow for Windows, where an editor or a virus scanner may hold a file open.
import { lstatSync, rmSync, unlinkSync } from "node:fs";
import { codeOf } from "./errors.ts";

const RETRY_DELAYS_MS = [10, 20, 40, 80, 150, 300, 400];

/** Whether the error is what Windows says of a file that another program has open. */
export function isHeldOpen(error: unknown): boolean {
  return ["EPERM", "EBUSY", "EACCES"].includes(String(codeOf(error)));
}

/** Tries for about a second, which outlasts a scanner or an editor's save. */
export function patiently<T>(operation: () => T): T {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return operation();
    } catch (error) {
      if (!isHeldOpen(error)) throw error;
      sleep(delay);
    }
  }
  return operation();
}

/** Removes a file or a link, if it is there. Some versions of `rmSync` follow the link. */
export function removeFile(path: string): void {
  if (lstatSync(path, { throwIfNoEntry: false })) patiently(() => unlinkSync(path));
}

/** For clean-up and conveniences, whose failure must never cost the learner an answer. */
export function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function removeFolderIfPossible(dir: string): void {
  ifPossible(() => rmSync(dir, { recursive: true, force: true, maxRetries: 2, retryDelay: 20 }));
}

export function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
