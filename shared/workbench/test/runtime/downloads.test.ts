import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, inject, onTestFinished, test } from "vitest";
import { printedBy, project, TESTS } from "./support/projects.ts";
import { openTab } from "./support/tab.ts";

const PLAIN = project('console.log("ran");');
const stemsOf = (names) => names.map((name) => name.replace(/-\w{10}\.\w+$/, "")).toSorted();

async function open(options?) {
  const tab = await openTab(options);
  onTestFinished(tab.close);
  return tab;
}

test("plain code needs under 2.1 MB, fetched unasked, with its progress told", async () => {
  const { page, site, run } = await open();
  const assets = () => site.requests.filter((name) => !/^(index|page)\./.test(name));
  await expect.poll(() => stemsOf(assets())).toEqual(["frame", "types", "typescript", "vitest"]);

  await run(PLAIN, TESTS);

  const contents = assets().map((name) => readFileSync(join(inject("site"), name)));
  const total = Buffer.concat(contents).length;
  const progress = await page.evaluate(() => globalThis.progress);
  expect(contents).toHaveLength(4);
  expect(Buffer.concat(contents.map((bytes) => gzipSync(bytes))).length).toBeLessThan(2_100_000);
  expect([progress[0], progress.at(-1)]).toEqual([
    [0, total],
    [total, total],
  ]);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
});

test("a package comes once, with what it imports, and with types only for `src/`", async () => {
  const { site, run } = await open();
  await run(PLAIN, TESTS);
  site.requests.length = 0;

  const files = project('export { service } from "@pattern-katas/service";');
  files.set("test/helper.ts", 'import "fast-check";');
  await run(files, TESTS);
  await run(files, TESTS);

  expect(stemsOf(site.requests)).toEqual([
    "fast-check",
    "service",
    "service-types",
    "zod",
    "zod-types",
  ]);
});

test.each([
  ["typescript", "is refused", (response) => response.writeHead(503).end()],
  ["vitest", "is cut off", (response) => response.write("half", () => response.destroy())],
  ["types", "is a sign-in page", (response) => response.end("<h1>Sign in</h1>")],
  ["path", "is missing", (response) => response.writeHead(404).end()],
])("when %s %s, the run says so, and a later one works", async (stem, _how, answer) => {
  let isBroken = true;
  const { run } = await open({
    prepare(site) {
      site.intercept = (name, response) => {
        const isHit = isBroken && name.startsWith(`${stem}-`);
        if (isHit) answer(response);
        return isHit;
      };
    },
  });
  const files = project('import { sep } from "node:path"; console.log(sep);');

  await expect(run(files, TESTS)).rejects.toThrow(
    new RegExp(`${stem}-\\S+ could not be downloaded.*Check the connection`),
  );
  isBroken = false;
  expect(printedBy(await run(files, TESTS))).toBe("/\n");
});

test("a package that this browser cannot load is not blamed on the code", async () => {
  const { run } = await open({ args: ["--js-flags=--wasm-max-module-size=1000"] });

  await expect(run(project('import "libsql";'), TESTS)).rejects.toThrow(
    /This browser did not start the test runner.*WebAssembly/,
  );
  expect(printedBy(await run(PLAIN, TESTS))).toBe("ran\n");
});
