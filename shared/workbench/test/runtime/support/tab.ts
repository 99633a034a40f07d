import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Run } from "@pattern-katas/judge/runner";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, inject } from "vitest";
import { serve } from "./server.ts";

/** Not localhost, so the page is no secure context, as when a host's laptop serves a room. */
const HOST = "workshop.test";

/** A Chromium of its own, with the runtime started. `prepare` gets the server before the visit. */
export async function openTab({ args = [] as string[], prepare = (_site) => {} } = {}) {
  const site = await serve(inject("site"));
  prepare(site);
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      `--host-resolver-rules=MAP ${HOST} 127.0.0.1`,
      ...args,
    ],
  });
  const page = await browser.newPage();
  await page.goto(`http://${HOST}:${site.port}/some/base/`);

  const run = (files, testFiles): Promise<Run> =>
    page.evaluate(
      ([all, tests]) => runtime.runner.run(new Map(all), tests),
      [[...files], testFiles],
    );
  const close = () => browser.close().then(() => site.close());
  return { browser, page, site, run, close };
}

/** One tab for all the tests of the calling file. */
export function useTab(options?: Parameters<typeof openTab>[0]) {
  const tab = {};
  beforeAll(async () => void Object.assign(tab, await openTab(options)));
  afterAll(() => tab.close());
  return tab;
}

function findChromium(): string {
  const onPath = (process.env["PATH"] ?? "")
    .split(delimiter)
    .flatMap((dir) => ["chromium", "chromium-browser", "google-chrome"].map((is) => join(dir, is)));
  const found = process.env["CHROMIUM_PATH"] ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error("Chromium is not on PATH. Install it or set CHROMIUM_PATH.");
  return found;
}
