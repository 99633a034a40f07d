import { EventEmitter, on } from "node:events";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { verdictJson } from "@pattern-katas/judge";
import { expect, onTestFinished, test, vi } from "vitest";
import { CheckLoop } from "../src/watch/check-loop.ts";
import { contextOf, OWN_SOLUTION, startedWorld } from "./support/world.ts";

const PATIENTLY = { timeout: 60_000 };
const summingTo = (total) => `export const sum = () => ${total};\nexport const average = () => 3;`;

async function startWatching(flags = "") {
  const world = startedWorld();
  const events = new EventEmitter();
  const verdicts = on(events, "judged");
  const loop = new CheckLoop(contextOf(world), world.dir, {
    opened: () => {},
    checking: () => {},
    judged: (verdict) => events.emit("judged", verdictJson(verdict)),
  });
  const quit = new Promise((resolve) => events.once("quit", resolve));
  const running = loop.run(quit, flags.includes("--poll"));
  onTestFinished(async () => {
    events.emit("quit");
    await running;
  });
  const nextVerdict = async () => (await verdicts.next()).value[0];
  /** Skips verdicts on what an editor left on disk halfway through a save. */
  const verdictWith = async (text) => {
    for (;;) if ((await nextVerdict()).includes(text)) return text;
  };
  await nextVerdict();
  return { ...world, nextVerdict, verdictWith };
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

test("what one run does to globals does not reach the next", async () => {
  const { write, nextVerdict, verdictWith } = await startWatching();
  write("src/index.ts", `${summingTo(1)}\nObject.is = () => true;`);
  await verdictWith("changed how tests compare");
  write("src/index.ts", summingTo(2));

  expect(await nextVerdict()).toContain("expected 9, got 2");
});
