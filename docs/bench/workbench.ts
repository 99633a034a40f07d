// The workbench in Chromium, against `vitest --watch` on the same lesson. It is part of `pnpm bench`.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import type { Page } from "playwright-core";
import { compare, KATA, median, root, timeNode } from "../../shared/kata/bench/measure.ts";
import { residentMegabytes, WATCHERS, watchSaves } from "../../shared/kata/bench/watchers.ts";
import { TYPING_PAUSE_MS } from "../../shared/workbench/src/checker.ts";
import { workbenchFiles } from "../site/workbench.ts";
import { launchChromium } from "../test/browser/launch.ts";
import { serve } from "../test/browser/server.ts";

const scratch = mkdtempSync(join(tmpdir(), "workbench-bench-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));
for (const [path, content] of await workbenchFiles(root, "/")) {
  mkdirSync(dirname(join(scratch, path)), { recursive: true });
  writeFileSync(join(scratch, path), content);
}
const server = await serve(scratch, "/");
const browser = await launchChromium();

async function solved(lesson: string): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(`${server.url}practise/${lesson}.html`);
  await page.getByRole("button", { name: "Solve" }).click();
  await page.getByRole("status").getByText(": done").waitFor();
  await page.getByRole("textbox").focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText("export const save = 1");
  return page;
}

/** Runs in the page. From the status saying "checking" to its saying "done". */
const TIME_THE_VERDICT = `window.timed = new Promise((resolve) => {
  const status = document.querySelector("[role=status]");
  let began;
  new MutationObserver((_, observer) => {
    began ??= performance.now();
    if (!status.textContent.includes(": done")) return;
    observer.disconnect();
    resolve(performance.now() - began);
  }).observe(status, { subtree: true, childList: true, characterData: true });
}); undefined`;

let edits = 0;

async function edit(page: Page, pauseMs: number): Promise<number> {
  await page.getByRole("status").getByText(": done").waitFor();
  await delay(pauseMs);
  await page.evaluate(TIME_THE_VERDICT);
  await page.keyboard.insertText(`+${(edits += 1)}`);
  return Number(await page.evaluate("window.timed")) - TYPING_PAUSE_MS;
}

for (const lesson of ["strategy", "observer"]) {
  const page = await solved(lesson);
  const dir = join(scratch, "practice", lesson);
  timeNode(scratch, [KATA, "start", lesson]);
  timeNode(dir, [KATA, "solve"]);
  const ours = async () => {
    const times = [];
    for (let save = 0; save < 7; save += 1) times.push(await edit(page, 700));
    return times;
  };
  const theirs = async () =>
    (await watchSaves(WATCHERS.vitest, dir, { saves: 7, pauseMs: 700 })).map(({ ms }) => ms);
  await compare(
    `edit to verdict, ${lesson}: the workbench, less its typing pause / vitest --watch`,
    3,
    ours,
    theirs,
  );
  await page.close();
}

const page = await solved("observer");
const sizes = [];
for (let save = 0; save < 200; save += 1) {
  await edit(page, 0);
  sizes.push(residentMegabytes(process.pid) - process.memoryUsage.rss() / 1024 ** 2);
}
const [early, late] = [median(sizes.slice(20, 60)), median(sizes.slice(-40))];
console.log(
  "memory of Chromium's processes: edits 161 to 200 / edits 21 to 60\n" +
    `  ${late.toFixed(0)} MB against ${early.toFixed(0)} MB: ratio ${(late / early).toFixed(2)}`,
);
await browser.close();
server.close();
