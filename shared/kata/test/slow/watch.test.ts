// `watch` in a process of its own, until it is killed.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, test, vi } from "vitest";
import { isAlive } from "../../bin/processes.js";
import { OWN_SOLUTION, startedWorld } from "../support/world.ts";

const PATIENTLY = { timeout: 60_000 };

async function startWatching(flags = "") {
  const world = startedWorld();
  const child = world.launch(`watch --json${flags}`);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const nextVerdict = async () => (await lines.next()).value;
  /** Skips verdicts on what an editor left on disk halfway through a save. */
  const verdictWith = async (text) => {
    for (;;) if ((await nextVerdict()).includes(text)) return text;
  };
  await nextVerdict();
  return { ...world, child, nextVerdict, verdictWith };
}

test("watch --poll judges a save", async () => {
  const { write, verdictWith } = await startWatching(" --poll");
  write("src/index.ts", OWN_SOLUTION);

  await expect(verdictWith('"done":true')).resolves.toBeDefined();
});

test("follows a move that was made in another terminal", async () => {
  const { kata, verdictWith } = await startWatching();
  await kata("goto 2");

  await expect(verdictWith('"step":2')).resolves.toBeDefined();
});

test("the save after an endless loop gets a right verdict", async () => {
  const { write, nextVerdict, verdictWith } = await startWatching();
  write("src/index.ts", `${OWN_SOLUTION}for (;;);`);
  await verdictWith("It ran for 10 s");
  write("src/index.ts", OWN_SOLUTION);

  expect(JSON.parse(await nextVerdict())).toMatchObject({ done: true, failures: [] });
});

test.each(["SIGINT", "SIGKILL"])("%s in mid-run leaves no process or sandbox", async (signal) => {
  const { child, write, read, has, top, temp } = await startWatching();
  const pids = join(top, "pids");
  write(
    "src/index.ts",
    `import fs from "node:fs"; import { spawn } from "node:child_process";
     const idle = spawn(process.execPath, ["-e", "setTimeout(() => {}, 120_000)"]);
     fs.writeFileSync(${JSON.stringify(pids)}, JSON.stringify([process.pid, idle.pid]));
     for (;;);`,
  );
  await vi.waitUntil(() => has(pids) && read(pids) !== "", PATIENTLY);
  child.kill(signal);

  await expect.poll(() => JSON.parse(read(pids)).filter(isAlive), PATIENTLY).toEqual([]);
  expect(readdirSync(temp).filter((name) => name.startsWith("kata-"))).toEqual([]);
});
