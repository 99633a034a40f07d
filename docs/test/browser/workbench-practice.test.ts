import axe from "axe-core";
import type { Page } from "playwright-core";
import { expect, inject, test } from "vitest";
import { useChromium, visit } from "./chromium.ts";
import { workbenchIn } from "./workbench.ts";

const { url } = inject("site");
const openTab = useChromium();

async function openLesson(address: string, options?: Parameters<typeof openTab>[1]) {
  const page = await openTab(url, options);
  await page.goto(`${url}practise/${address}`);
  const bench = workbenchIn(page);
  await bench.expectStatus("not yet");
  return { page, ...bench };
}

test("from the home page, through every move, to the debrief and back to the map", async () => {
  const page = await openTab(url);
  const { press, expectStatus } = workbenchIn(page);
  await visit(page, url);
  await page.getByRole("link", { name: "Practise Strategy" }).click();
  await expectStatus("Step 1 of 6: not yet");
  await press("Next");
  await page.getByText("This step is not finished").waitFor();

  for (let step = 1; step <= 6; step += 1) {
    await expectStatus(`Step ${step} of 6: not yet`);
    await press("Solve");
    await expectStatus(`Step ${step} of 6: done`);
    await press("Next");
  }

  await page.getByRole("dialog").getByRole("link", { name: "Go on to State" }).click();
  await expectStatus("not yet");
  await page.getByRole("link", { name: "Pattern Katas" }).click();
  await expect
    .poll(() => page.locator("[data-lesson=strategy] .standing").innerText())
    .toBe("✓ done");
  expect(await page.locator("[data-lesson=state] .standing").innerText()).toBe("");
});

test("a design finding can be overruled", async () => {
  const { findings, press, expectStatus } = await openLesson("strategy.html?guided");

  expect(await findings.innerText()).toContain("A rule can be wrong");
  await press("Go on anyway");
  await expectStatus("Step 2 of 6");
});

test("the editor completes, shows types, underlines errors, and jumps to a failure's line", async () => {
  const { page, insert, findings, press, editor } = await openLesson("strategy.html");

  await insert("\n\nexport const probe: string = [1].length;\n");
  await page.locator(".cm-lintRange-error").waitFor();
  await editor.getByText("length", { exact: true }).first().hover();
  await page.getByText("Array<number>.length: number").waitFor();

  await press("change.test.ts");
  await findings.getByRole("button", { name: "src/index.ts:3" }).click();
  await expect
    .poll(() => page.locator(".cm-focused .cm-activeLine").innerText())
    .toContain("probe");

  await page.keyboard.type("Math.hyp");
  await page.getByRole("option", { name: /hypot/ }).waitFor();
});

test("files can be added, renamed and deleted, and a deleted one restored", async () => {
  const { page, press, insert, findings, code } = await openLesson("strategy.html");
  const name = async (text: string) => {
    await page.getByLabel("Name", { exact: true }).fill(text);
    await page.keyboard.press("Enter");
  };

  await press("Add file");
  await name("../escape");
  expect(await page.getByRole("alert").innerText()).toContain("inside src/");
  await name("extra");
  await insert('export const n: number = "";');
  await findings.getByRole("button", { name: "src/extra.ts:1" }).waitFor();

  await press("Rename");
  await name("more/other.ts");
  await findings.getByRole("button", { name: "src/more/other.ts:1" }).waitFor();

  await press("Delete");
  await expect.poll(() => findings.innerText()).not.toContain("other.ts");
  await press("Restore");
  await press("Bring back");
  await press("more/other.ts");
  expect(await code()).toBe('export const n: number = "";');
});

test("what the code prints or throws is shown as text", async () => {
  const { page, insert, findings } = await openLesson("strategy.html");

  await insert('console.log("<img src=x> <b>printed</b>"); throw new Error("`<img src=y>`");\n');

  await expect
    .poll(() => findings.innerText())
    .toMatch(/<img src=y>[^]*<img src=x> <b>printed<\/b>/);
  expect(await page.locator("main img[src]:not([src^=data]), main b").count()).toBe(0);
});

test("saved code that loops does not lock the page, and mending it ends the run", async () => {
  const { page, insert, editor, expectStatus, findings } = await openLesson("strategy.html");
  await insert("for (;;);\n");
  await page.reload();
  await expect.poll(() => findings.innerText()).toContain("endless loop");
  await page.reload();
  await expectStatus("checking");

  await editor.focus();
  await page.keyboard.type("// ");

  await expect.poll(() => findings.innerText()).toContain("setFormat");
});

test("Tab goes through every control and out of the editor, and a dialog gives the focus back", async () => {
  const { page, expectStatus } = await openLesson("strategy.html?guided");
  const focused = () =>
    page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent);
  const tabTo = async (name: string) => {
    for (let presses = 0; (await focused()) !== name; presses += 1) {
      expect(presses, `Tab presses on the way to ${name}`).toBeLessThan(60);
      await page.keyboard.press("Tab");
    }
  };

  await tabTo("src/index.ts");
  await tabTo("Diff");
  await page.keyboard.press("Enter");
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Escape");
  await expect.poll(focused).toBe("Diff");
  for (const [button, status] of [
    ["Solve", "1 of 6: done"],
    ["Next", "2 of 6"],
  ] as const) {
    await tabTo(button);
    await page.keyboard.press("Enter");
    await expectStatus(status);
  }
});

async function seriousFindings(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

test.each([
  ["light", 1440],
  ["dark", 1440],
  ["light", 375],
  ["dark", 375],
] as const)(
  "in the %s theme at %i px, every state fits and has no serious axe finding",
  async (colorScheme, width) => {
    const { page, press, insert, expectStatus, findings } = await openLesson(
      "strategy.html?guided",
      {
        colorScheme,
        viewport: { width, height: 800 },
      },
    );
    const expectSound = async () => {
      expect(await seriousFindings(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width,
      );
    };

    await press("Hint");
    await expectSound();
    await insert('console.log("x".repeat(300)); export const n: number = "";\n');
    await findings.getByText("Your code printed").waitFor();
    await expectSound();
    for (const dialog of ["Diff", "Share", "Add file"]) {
      await press(dialog);
      await expectSound();
      await press("Close");
    }
    await press("Solve");
    await expectStatus("done");
    await press("behaviour.test.ts");
    await expectSound();
    await press("Restore");
    await expectSound();
  },
);
