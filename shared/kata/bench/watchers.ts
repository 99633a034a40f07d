import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { env, KATA, VITEST } from "./measure.ts";

export const WATCHERS = {
  kata: { args: [KATA, "watch", "--json"], passed: /"done":true/ },
  vitest: { args: [VITEST, "--watch"], passed: /PASS +Waiting for file changes/ },
};

/** Starts a watcher on a solved folder, saves `saves` times, and measures each save's verdict. */
export async function watchSaves(
  watcher: (typeof WATCHERS)["kata"],
  dir: string,
  { saves, pauseMs }: { saves: number; pauseMs: number },
): Promise<{ ms: number; megabytes: number }[]> {
  const child = spawn(process.execPath, watcher.args, { cwd: dir, env });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function verdict(): Promise<void> {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (watcher.passed.test(line.value)) return;
    }
    throw new Error(`${watcher.args.join(" ")} ended before its verdict.`);
  }

  const file = join(dir, "src", "index.ts");
  const source = readFileSync(file, "utf8");
  const samples = [];
  await verdict();
  for (let save = 0; save < saves; save += 1) {
    await delay(pauseMs);
    const began = performance.now();
    writeFileSync(file, `${source}export const save = ${save};\n`);
    await verdict();
    samples.push({ ms: performance.now() - began, megabytes: residentMegabytes(child.pid) });
  }
  child.kill();
  await once(child, "exit");
  writeFileSync(file, source);
  return samples;
}

/** Of a process and all its descendants. */
export function residentMegabytes(pid: number | undefined): number {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((row) => row.trim().split(/\s+/).map(Number));
  const kilobytes = (id: number | undefined): number =>
    rows.reduce(
      (sum, [own, parent, rss = 0]) =>
        sum + (own === id ? rss : parent === id ? kilobytes(own) : 0),
      0,
    );
  return kilobytes(pid) / 1024;
}
