import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listLessons, loadLesson, stepAt } from "@pattern-katas/lesson";
import type { Page } from "playwright-core";
import { describe, expect, inject, test } from "vitest";
import { useChromium, visit } from "./chromium.ts";

const { url, course } = inject("site");
const lessons = listLessons(course);
const openTab = useChromium();

async function open(path: string): Promise<Page> {
  const page = await openTab(url, { permissions: ["clipboard-read", "clipboard-write"] });
  await visit(page, url + path);
  return page;
}

describe("search", () => {
  async function openSearch() {
    const page = await open("");
    await page.keyboard.press("Control+k");
    const find = async (query: string) => {
      await page.getByRole("combobox").fill(query);
      await page.locator("[role=option]").first().waitFor();
      return page.locator("[role=option] strong").allTextContents();
    };
    return { page, find };
  }

  test("finds every lesson by its name, each alias and each smell, with the network off", async () => {
    const { page, find } = await openSearch();
    await find("strategy");
    await page.context().setOffline(true);

    for (const { title, aliases, smells } of lessons) {
      expect.soft((await find(title))[0], title).toBe(title);
      // Two lessons may share an alias or a smell.
      for (const query of [...aliases, ...smells]) {
        expect.soft((await find(query)).slice(0, 3), query).toContain(title);
      }
    }
  });

  test("forgives a typo, and opens the result chosen by keyboard", async () => {
    const { page, find } = await openSearch();
    expect(await find("obsrver")).toContain("Observer");

    expect((await find("strategy")).slice(0, 2)).toEqual(["Strategy", "Prime Strategy"]);
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");

    await page.getByRole("heading", { level: 1, name: "Prime Strategy" }).waitFor();
    expect(page.url()).toBe(`${url}katas/prime-strategy.html`);
    expect(await page.getByRole("dialog").count()).toBe(0);
  });
});

describe("a pattern's page", () => {
  const source = (path: string) =>
    readFileSync(join(course, "patterns/strategy/src", path), "utf8").trimEnd();

  test("shows each version's files in tabs, by mouse and by keyboard", async () => {
    const page = await open("patterns/strategy.html");
    const shown = () => page.locator("[role=tabpanel] pre:visible").textContent();
    expect(await shown()).toBe(source("naive/index.ts"));

    await page.getByRole("tab", { name: "Refactored" }).click();
    await page.getByRole("tab", { name: "formats.ts" }).click();
    expect(await shown()).toBe(source("refactored/formats.ts"));

    await page.getByRole("tab", { name: "Refactored" }).press("ArrowRight");
    expect(await shown()).toBe(source("idiomatic/index.ts"));
    expect(await page.locator(":focus").textContent()).toBe("Idiomatic");
  });

  test("shows a trap's diff, and the test that catches it only when asked", async () => {
    const page = await open("patterns/strategy.html");
    const trap = page.locator(".trap").first();
    expect(await trap.locator("del").innerText()).toContain("${escapeXml(label)}");
    expect(await trap.locator("ins").innerText()).toContain("${label}");
    expect(await trap.innerText()).not.toContain("escapes <, > and &");

    await trap.getByText("What breaks?").click();

    expect(await trap.innerText()).toContain('test("escapes <, > and & in an XML label"');
  });

  test("copies a command", async () => {
    const page = await open("patterns/strategy.html");

    await page.locator(".try").getByRole("button", { name: "Copy" }).last().click();

    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe("pnpm kata start strategy");
  });
});

describe("the stepper", () => {
  const kata = loadLesson(course, "prime-strategy");
  const pathOf = (number: number) => `katas/prime-strategy/${stepAt(kata, number).slug}.html`;

  async function expectStep(page: Page, number: number): Promise<void> {
    await page.getByText(`Step ${number} of ${kata.slugs.length}`, { exact: true }).waitFor();
    expect(page.url()).toBe(url + pathOf(number));
  }

  test("walks a whole kata on the arrow keys", async () => {
    const page = await open("katas/prime-strategy.html");
    await page.getByRole("link", { name: "Step through" }).click();
    await expectStep(page, 0);

    for (const { number } of kata.steps.slice(1)) {
      await page.keyboard.press("ArrowRight");
      await expectStep(page, number);
    }
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("ArrowLeft");
    await expectStep(page, kata.slugs.length - 1);
  });

  test("walks a pattern's moves too, and each leads to its refactoring", async () => {
    const page = await open("patterns/strategy.html");
    await page.getByRole("link", { name: "Step through" }).click();
    await page.getByText("Step 0 of 6", { exact: true }).waitFor();

    await page.keyboard.press("ArrowRight");
    await page.getByRole("heading", { level: 1, name: "Extract the XML branch" }).waitFor();
    await page.getByRole("link", { name: "Extract Function" }).click();

    await page.getByRole("heading", { level: 1, name: "Refactorings" }).waitFor();
    expect(page.url()).toBe(`${url}guide/refactorings.html#extract-function`);
  });

  test("opens at a step's address, and moves by its buttons and the browser's", async () => {
    const page = await open("katas/prime-strategy/one-expression.html");
    await expectStep(page, 6);
    expect(await page.locator(".lead").textContent()).toBe(stepAt(kata, 6).reason);
    expect((await page.locator("ins:visible").allTextContents()).join()).toContain("oddNumbers(3,");

    await page.getByRole("link", { name: "Next" }).click();
    await expectStep(page, 7);
    await page.goBack();
    await expectStep(page, 6);
    await page.getByRole("link", { name: "Previous" }).click();
    await expectStep(page, 5);
  });

  test("stays on the whole files from one step to the next", async () => {
    const page = await open(pathOf(2));
    await page.getByRole("tab", { name: "Whole files" }).click();

    await page.keyboard.press("ArrowRight");

    await expectStep(page, 3);
    expect(await page.locator(".step-code pre:visible").textContent()).toBe(
      stepAt(kata, 3).files.get("src/index.ts")?.trimEnd(),
    );
  });

  test("leaves the arrow keys to the search box while that is open", async () => {
    const page = await open(pathOf(2));
    await page.keyboard.press("/");

    await page.keyboard.press("ArrowRight");

    expect(page.url()).toBe(url + pathOf(2));
  });
});

test("Which pattern? narrows to the lessons with a smell, and says when there is none", async () => {
  const page = await open("which-pattern.html");
  const shown = () => page.locator(".finder li:visible > a").allTextContents();
  expect(await shown()).toHaveLength(lessons.length);

  await page.getByRole("searchbox").fill("Unrelated side effect");
  expect(await shown()).toEqual(["Observer"]);

  await page.getByRole("searchbox").fill("xylophone");
  expect(await shown()).toEqual([]);
  expect(await page.locator(".filter").innerText()).toContain("No lesson");
});

test("the cheat sheet prints on the two sides of one sheet", async () => {
  const page = await open("host/cheat-sheet.html");

  const pdf = await page.pdf({ format: "A4" });

  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
});
