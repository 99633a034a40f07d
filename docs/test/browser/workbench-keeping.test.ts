import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, inject, test } from "vitest";
import { useChromium } from "./chromium.ts";
import { serve } from "./server.ts";
import { workbenchIn } from "./workbench.ts";

const { url, out } = inject("site");
const openTab = useChromium();
const LESSON = `${url}practise/strategy.html`;

test("a key survives a reload at once, a closed tab, Solve and Reset", async () => {
  const first = await openTab(url);
  await first.goto(LESSON);
  await workbenchIn(first).insert("// kept\n");
  await first.reload();
  await workbenchIn(first).insert("// too\n");
  const page = await first.context().newPage();
  await first.close();

  await page.goto(LESSON);
  const { code, press } = workbenchIn(page);
  expect(await code()).toMatch(/^\/\/ too\n\/\/ kept\n/);
  for (const button of ["Solve", "Reset", "Restore", "Bring back"]) await press(button);
  expect(await code()).toMatch(/^\/\/ too\n\/\/ kept\n/);
});

test("two tabs follow each other", async () => {
  const one = await openTab(url);
  const two = await one.context().newPage();
  for (const page of [one, two]) await page.goto(LESSON);

  await workbenchIn(one).insert("// one\n");
  await expect.poll(workbenchIn(two).code).toContain("// one");
  await workbenchIn(two).insert("// two\n");

  await expect.poll(workbenchIn(one).code).toMatch(/^\/\/ two\n\/\/ one\n/);
});

const block = () =>
  Object.defineProperty(window, "localStorage", {
    get() {
      throw new DOMException("Denied", "SecurityError");
    },
  });
const fill = () => {
  for (let size = 2 ** 22, at = 0; size >= 1 && window === top; at += 1) {
    try {
      localStorage.setItem(String(at), "x".repeat(size));
    } catch {
      size /= 2;
    }
  }
};

test.each([
  ["blocked", block],
  ["full", fill],
])(
  "%s storage is reported at once, and checking and Download still work",
  async (word, prepare) => {
    const page = await openTab(url);
    await page.addInitScript(prepare);
    await page.goto(LESSON);
    const { insert, press, expectStatus } = workbenchIn(page);

    expect(await page.getByRole("alert").innerText()).toContain(`storage is ${word}`);
    await insert("// mine\n");
    await expectStatus("not yet");
    const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
    expect(readFileSync(await download.path(), "latin1")).toContain("strategy/src/index.ts");
  },
);

test("a link shows a pair's code on the projector, whose own work is kept", async () => {
  const pair = await openTab(url);
  await pair.goto(`${LESSON}?guided`);
  await workbenchIn(pair).press("Step 3");
  await workbenchIn(pair).insert("// the pair's\n");
  await workbenchIn(pair).press("Share");
  const link = await pair.getByRole("textbox", { name: "Link" }).inputValue();

  const projector = await openTab(url);
  const { insert, code, expectStatus, press } = workbenchIn(projector);
  await projector.goto(`${LESSON}?guided`);
  await insert("// the host's\n");
  await projector.goto(link);
  await expectStatus("Step 3 of 6: not yet");
  expect(await code()).toContain("// the pair's");
  await projector.getByRole("link", { name: "Back to my work" }).click();
  await expect.poll(code).toContain("// the host's");

  await projector.goto(link.slice(0, -20));
  await projector.getByText("This link is damaged").waitFor();

  await projector.goto(link);
  await press("Keep as mine");
  await projector.waitForURL((address) => address.hash === "");
  expect(await code()).toContain("// the pair's");
  for (const button of ["Restore", "Bring back"]) await press(button);
  expect(await code()).toContain("// the host's");
});

test("the brief and the editor work before the type checker arrives, and it is under 2.5 MB in all", async () => {
  const page = await openTab(url, { serviceWorkers: "block" });
  const sizes: Promise<number>[] = [];
  page.on("response", (response) => {
    if (response.url().startsWith(url))
      sizes.push(response.body().then((body) => gzipSync(body).length));
  });
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(/assets\/(?!page-|strategy-|icon-)/, (route) =>
    held.then(() => route.continue()),
  );
  const { insert, code, expectStatus } = workbenchIn(page);

  await page.goto(LESSON);
  await page.getByText("Finance wants CSV").waitFor();
  await page.getByRole("progressbar").waitFor();
  await insert("// early\n");
  expect(await code()).toContain("// early");
  release();
  await expectStatus("not yet");

  const total = (await Promise.all(sizes)).reduce((sum, size) => sum + size);
  console.log(`Strategy's workbench downloads ${Math.round(total / 1000)} kB, gzipped.`);
  expect(total).toBeLessThan(2_500_000);
});

test("a lesson that was opened once works when its server has gone", async () => {
  const server = await serve(out, new URL(url).pathname);
  const page = await openTab(server.url);
  const { press, expectStatus } = workbenchIn(page);
  await page.goto(`${server.url}practise/strategy.html`);
  await expectStatus("not yet");
  const notYetKept = async () => {
    const loaded = performance.getEntriesByType("resource").map(({ name }) => name);
    const wanted = [location.href, ...loaded.filter((name) => name.includes("/assets/"))];
    return (await Promise.all(wanted.map((name) => caches.match(name)))).filter((it) => !it).length;
  };
  await expect.poll(() => page.evaluate(notYetKept)).toBe(0);

  server.close();
  await page.goto(`${server.url}practise/strategy.html?guided`);

  await expectStatus("Step 1 of 6: not yet");
  await press("Solve");
  await expectStatus("done");
});

test("it works over plain HTTP, as a laptop serves it to a room", async () => {
  const room = url.replace("127.0.0.1", "laptop.test");
  const page = await openTab(room);
  const { press, expectStatus } = workbenchIn(page);

  await page.goto(`${room}practise/builder/`);

  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await expectStatus("not yet");
  await press("Solve");
  await expectStatus("done");
});
