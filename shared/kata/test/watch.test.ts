import { readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, test, vi } from "vitest";
import { isAlive } from "../src/practice-folder/lock.ts";
import { OWN_SOLUTION, startedWorld } from "./support/world.ts";

const PATIENTLY = { timeout: 60_000 };
const summingTo = (total) => `export const sum = () => ${total};\nexport const average = () => 3;`;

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

test.each(["", " --poll"])("watch%s judges a save, however the editor makes it", async (flags) => {
  const { write, remove, dir, verdictWith } = await startWatching(flags);
  const saves = [
    (text) => write("src/index.ts", text),
    (text) => {
      write("src/index.ts.tmp", text);
      renameSync(join(dir, "src/index.ts.tmp"), join(dir, "src/index.ts"));
    },
    (text) => [remove("src/index.ts"), write("src/index.ts", text)],
    (text) => [remove("src"), write("src/index.ts", text)],
  ];

  for (const [index, save] of saves.entries()) {
    save(summingTo(100 + index));
    await expect(verdictWith(`got ${100 + index}`)).resolves.toBeDefined();
  }
});

test("types and imports follow files that come and go", async () => {
  const { write, remove, verdictWith } = await startWatching();

  write("src/index.ts", 'export * from "./sum.ts";');
  await verdictWith("TS2307");
  write("src/sum.ts", OWN_SOLUTION);
  await verdictWith('"done":true');
  write("src/unused.ts", "export const n: string = 1;");
  await verdictWith("TS2322");
  remove("src/unused.ts");
  await verdictWith('"done":true');
  remove("src/sum.ts");
  await expect(verdictWith("TS2307")).resolves.toBeDefined();
});

test("a save during a run is judged, and the run it overtook is never reported", async () => {
  const { write, top, has, nextVerdict } = await startWatching();
  const [started, release] = ["started", "release"].map((name) => join(top, name));
  write(
    "src/index.ts",
    `import fs from "node:fs";\n${OWN_SOLUTION}
     fs.writeFileSync(${JSON.stringify(started)}, "");
     while (!fs.existsSync(${JSON.stringify(release)}));`,
  );
  await vi.waitUntil(() => has(started), PATIENTLY);
  write("src/index.ts", summingTo(7));
  write(release, "");

  expect(await nextVerdict()).toContain("got 7");
});

test("the save after an endless loop gets a right verdict", async () => {
  const { write, nextVerdict, verdictWith } = await startWatching();
  write("src/index.ts", `${OWN_SOLUTION}for (;;);`);
  await verdictWith("It ran for 10 s");
  write("src/index.ts", OWN_SOLUTION);

  expect(JSON.parse(await nextVerdict())).toMatchObject({ done: true, failures: [] });
});

test("what one run does to globals does not reach the next", async () => {
  const { write, nextVerdict, verdictWith } = await startWatching();
  write("src/index.ts", `${summingTo(1)}\nObject.is = () => true;`);
  await verdictWith("changed how tests compare");
  write("src/index.ts", summingTo(2));

  expect(await nextVerdict()).toContain("expected 9, got 2");
});

test("follows a move that was made in another terminal", async () => {
  const { kata, verdictWith } = await startWatching();
  kata("goto 2");

  await expect(verdictWith('"step":2')).resolves.toBeDefined();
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
