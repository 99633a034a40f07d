import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isAlive } from "../../bin/processes.js";
import { ifPossible, removeFile, sleep } from "../disk.ts";
import { UsageError } from "../errors.ts";

/** No command holds the lock for this long, so such a ticket's process id has been reused. */
const ABANDONED_MS = 60_000;
const PATIENCE_MS = 20_000;

/**
 * One command at a time. Each puts down a ticket named after its process and goes on only if no
 * other living process has one. Unlike a lock that expires, a killed command holds nobody up.
 */
export function withLock<T>(gitDir: string, work: () => T): T {
  const folder = join(gitDir, "kata", "locks");
  const ticket = join(folder, String(process.pid));
  const deadline = Date.now() + PATIENCE_MS;
  mkdirSync(folder, { recursive: true });

  for (;;) {
    writeFileSync(ticket, "");
    const others = readdirSync(folder)
      .filter((name) => /^\d+$/.test(name) && name !== String(process.pid))
      .map((name) => ({ pid: Number(name), since: modified(join(folder, name)) }));
    const holder = others.find(
      ({ pid, since }) => since === Infinity || (isAlive(pid) && Date.now() - since < ABANDONED_MS),
    );
    if (!holder) {
      for (const { pid, since } of others) {
        removeGitLocks(gitDir, since);
        ifPossible(() => removeFile(join(folder, String(pid))));
      }
      break;
    }
    removeFile(ticket);
    if (Date.now() > deadline) {
      throw new UsageError(
        `Another kata command (process ${holder.pid}) is using this folder. Let it finish, or end it.`,
      );
    }
    sleep(10 + Math.random() * 40);
  }

  try {
    return work();
  } finally {
    ifPossible(() => removeFile(ticket));
  }
}

/** Clears the lock files that git left when it was killed along with a command. */
function removeGitLocks(gitDir: string, since: number): void {
  sleep(200); // If only the command was killed, its git is still finishing.
  for (const name of readdirSync(gitDir, { recursive: true, encoding: "utf8" })) {
    const path = join(gitDir, name);
    if (name.endsWith(".lock") && modified(path) >= since) rmSync(path, { force: true });
  }
}

function modified(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
}
