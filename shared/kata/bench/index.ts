// `pnpm bench [section…]`. Every figure is a ratio within one run; docs/manual/figures.md reads them.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { listLessons } from "@pattern-katas/lesson";
import { compare, KATA, median, root, timeNode, TSC, VITEST } from "./measure.ts";
import { WATCHERS, watchSaves } from "./watchers.ts";

const scratch = mkdtempSync(join(tmpdir(), "kata-bench-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));
const lessons = listLessons(root);

/** The first has one test file, which suits plain vitest best. The second is a typical pattern. */
const SAMPLES = ["prime-strategy", "strategy", "observer"];

function solved(lesson: string): string {
  const dir = join(scratch, "practice", lesson);
  timeNode(scratch, [KATA, "start", lesson]);
  timeNode(dir, [KATA, "solve"]);
  return dir;
}

async function watch(): Promise<void> {
  for (const lesson of SAMPLES) {
    const dir = solved(lesson);
    const timesOf = (watcher: (typeof WATCHERS)["kata"]) => async () =>
      (await watchSaves(watcher, dir, { saves: 7, pauseMs: 700 })).map(({ ms }) => ms);
    const title = `save to verdict, ${lesson}: kata watch (tests and types) / vitest --watch (tests)`;
    await compare(title, 3, timesOf(WATCHERS.kata), timesOf(WATCHERS.vitest));
  }
}

async function cold(): Promise<void> {
  for (const lesson of SAMPLES) {
    const dir = solved(lesson);
    await compare(
      `cold, ${lesson}: kata check / vitest run, then tsc`,
      11,
      () => [timeNode(dir, [KATA, "check"])],
      () => [timeNode(dir, [VITEST, "run"]) + timeNode(dir, [TSC])],
    );
  }
}

async function startup(): Promise<void> {
  const bareNode = () => [timeNode(scratch, ["-e", ""])];
  const list = (course: string) => () => [
    timeNode(scratch, [KATA, "list"], { KATA_COURSE: course }),
  ];
  const start = () => [
    timeNode(mkdtempSync(join(scratch, "new-")), [KATA, "start", "prime-strategy"]),
  ];
  await compare("start-up: kata list / an empty Node script", 11, list(root), bareNode);
  await compare("start-up: kata start / an empty Node script", 11, start, bareNode);

  const large = join(scratch, "large");
  const filter = (path: string) => !/[\\/](node_modules|assembled|src|test)$/.test(path);
  for (const { id, kind, dir } of lessons) {
    for (let copy = 0; copy < 10; copy += 1) {
      cpSync(dir, join(large, `${kind}s`, `${id}-${copy}`), { recursive: true, filter });
    }
  }
  const title = `kata list: ${lessons.length * 10} lessons / ${lessons.length} lessons`;
  await compare(title, 11, list(large), list(root));
}

async function memory(): Promise<void> {
  const samples = await watchSaves(WATCHERS.kata, solved("observer"), { saves: 200, pauseMs: 150 });
  const sizes = samples.map(({ megabytes }) => megabytes);
  const [early, late] = [median(sizes.slice(20, 60)), median(sizes.slice(-40))];
  console.log(
    "memory of kata watch and its children: saves 161 to 200 / saves 21 to 60\n" +
      `  ${late.toFixed(0)} MB against ${early.toFixed(0)} MB: ratio ${(late / early).toFixed(2)}; ` +
      `peak ${Math.max(...sizes).toFixed(0)} MB`,
  );
}

async function patterns(): Promise<void> {
  const dirs = lessons.filter(({ kind }) => kind === "pattern").map(({ dir }) => dir);
  const inPackage = [VITEST, "run", "--config", join(root, "shared", "lesson", "vitest.lesson.ts")];
  await compare(
    `tests of ${dirs.length} patterns: in one process / one package after another`,
    3,
    () => [timeNode(root, [VITEST, "run"])],
    () => [dirs.reduce((sum, dir) => sum + timeNode(dir, inPackage), 0)],
  );
}

const sections = new Map(Object.entries({ watch, cold, startup, memory, patterns }));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...sections.keys()];
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n`);
for (const name of chosen) {
  const section = sections.get(name);
  if (!section) throw new Error(`No section "${name}". Use: ${[...sections.keys()].join(", ")}.`);
  await section();
}
