import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { guided, listLessons, loadLesson } from "@pattern-katas/lesson";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { expect, inject, test } from "vitest";
import { useChromium, visit } from "./chromium.ts";

declare global {
  interface Window {
    axe: typeof axe;
  }
}

const { url, out, course } = inject("site");
const openTab = useChromium();

const built = readdirSync(out, { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".html") && path !== "404.html" && !path.startsWith("practise/"));
const lessonPages = listLessons(course).flatMap(({ id, kind }) => [
  `${kind}s/${id}.html`,
  ...guided(loadLesson(course, id)).steps.map(({ slug }) => `${kind}s/${id}/${slug}.html`),
]);

const ONE_OF_EACH_KIND = [
  "",
  "patterns/strategy.html",
  "patterns/strategy/hold-a-format.html",
  "guide/path.html",
  "guide/refactorings.html",
  "katas/prime-strategy.html",
  "katas/prime-strategy/one-expression.html",
  "which-pattern.html",
  "guide/from-ruby.html",
  "host/agendas.html",
  "host/debriefs.html",
  "host/cheat-sheet.html",
  "manual/kata-command.html",
];

/** Opens every answer and every tab, so that what is hidden at first is checked too. */
function unfold(page: Page): Promise<void> {
  return page.evaluate(() => {
    for (const details of document.querySelectorAll("details")) details.open = true;
    for (const panel of document.querySelectorAll("[role=tabpanel]"))
      panel.removeAttribute("hidden");
  });
}

test("every lesson and every step has its page", () => {
  expect(built.filter((path) => /^(patterns|katas)\//.test(path)).toSorted()).toEqual(
    lessonPages.toSorted(),
  );
});

test("every page loads cleanly, links only to what is there, and fits 375 px", async () => {
  const page = await openTab(url, { viewport: { width: 375, height: 700 } });
  const links = new Set<string>();

  for (const path of built) {
    await visit(page, url + path);
    await unfold(page);
    const found = await page.evaluate(() => ({
      width: document.documentElement.scrollWidth,
      links: [...document.links].map(({ href }) => href),
    }));
    expect.soft(found.width, path).toBe(375);
    for (const link of found.links)
      links.add(link.replace(/#.*/, "").replace(/\/$/, "/index.html"));
  }

  const own = [...links].filter((link) => new URL(link).origin === new URL(url).origin);
  const workbenches = listLessons(course).flatMap(({ id, kind }) =>
    (kind === "pattern" ? ["", "?guided"] : [""]).map((query) => `practise/${id}.html${query}`),
  );
  expect(own.toSorted()).toEqual([...built, ...workbenches].map((path) => url + path).toSorted());
});

test.each([768, 1024, 1280, 1440])("the top bar fits a window %i px wide", async (width) => {
  const page = await openTab(url, { viewport: { width, height: 800 } });

  for (const path of ["", "patterns/strategy.html", "katas/ledger-service/fat-handler.html"]) {
    await visit(page, url + path);
    const rightmost = await page.evaluate(() =>
      Math.max(
        ...[...document.querySelectorAll(".VPNavBar :is(a, button), .stepper a")].map(
          (control) => control.getBoundingClientRect().right,
        ),
      ),
    );
    expect.soft(rightmost, path).toBeLessThan(width - 8);
  }
});

test.each(["light", "dark"] as const)("axe finds nothing serious in %s mode", async (mode) => {
  const page = await openTab(url, { colorScheme: mode, reducedMotion: "reduce" });
  async function findings(): Promise<string[]> {
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() =>
      window.axe.run({ resultTypes: ["violations"] }),
    );
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }

  for (const path of ONE_OF_EACH_KIND) {
    await visit(page, url + path);
    expect(await page.locator("html.dark").count()).toBe(mode === "dark" ? 1 : 0);
    await unfold(page);
    expect.soft(await findings(), path).toEqual([]);
  }

  await page.keyboard.press("/");
  await page.keyboard.type("flag");
  await page.getByRole("option").first().waitFor();
  expect(await findings(), "search").toEqual([]);
});

test("a lesson page's first load is under 200 kB of compressed JavaScript", async () => {
  const gzipped = (path: string) => gzipSync(readFileSync(join(out, path))).length;
  const page = await openTab(url);
  const scripts = new Set<string>();
  page.on("request", (request) => {
    if (request.url().endsWith(".js")) scripts.add(request.url().slice(url.length));
  });

  // Pages share all their scripts but one, so the page with the largest of its own is the worst.
  const assets = readdirSync(join(out, "assets"));
  const ownSize = (path: string) => {
    const prefix = path.replaceAll("/", "_").replace(/html$/, "md.");
    return Math.max(
      ...assets.filter((name) => name.startsWith(prefix)).map((name) => gzipped(`assets/${name}`)),
    );
  };
  const [largest = ""] = lessonPages.toSorted((a, b) => ownSize(b) - ownSize(a));

  for (const path of ["patterns/strategy.html", largest]) {
    scripts.clear();
    await visit(page, url + path);
    await page.waitForLoadState("networkidle");
    const bytes = [...scripts].reduce((sum, script) => sum + gzipped(script), 0);
    console.log(`${path}: ${(bytes / 1000).toFixed(1)} kB in ${scripts.size} scripts, gzipped`);
    expect(bytes).toBeGreaterThan(ownSize(path));
    expect(bytes).toBeLessThan(200_000);
  }
});
