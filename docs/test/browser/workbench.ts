import type { Page } from "playwright-core";
import { expect } from "vitest";

/** What a learner does on the workbench, and what they see there. */
export function workbenchIn(page: Page) {
  const editor = page.getByRole("textbox", { name: /^(src|test)\// });
  const status = () => page.getByRole("status").innerText();
  return {
    editor,
    status,
    code: () => editor.innerText(),
    findings: page.getByRole("group", { name: "Findings" }),
    press: (name: string) => page.getByRole("button", { name, exact: true }).first().click(),
    expectStatus: (text: string) => expect.poll(status).toContain(text),
    /** Types at the top of the open file, as one paste. */
    async insert(text: string) {
      await editor.focus();
      await page.keyboard.press("ControlOrMeta+Home");
      await page.keyboard.insertText(text);
    },
  };
}
