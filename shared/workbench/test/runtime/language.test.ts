import { expect, test } from "vitest";
import { useTab } from "./support/tab.ts";

const tab = useTab();

/** `‸` marks the cursor in `src/index.ts`. */
function ask(question, text, others = {}) {
  const files = Object.entries({ "src/index.ts": text.replace("‸", ""), ...others });
  return tab.page.evaluate(
    ([name, all, offset]) => runtime.language[name](new Map(all), "src/index.ts", offset),
    [question, files, text.indexOf("‸")],
  );
}

test("completes the members of a type from another file", async () => {
  const shop = { "src/shop.ts": "export const shop = { name: '', open() {} };" };

  expect(await ask("complete", 'import { shop } from "./shop.ts";\nshop.‸', shop)).toMatchObject([
    { label: "name", kind: "property" },
    { label: "open", kind: "method" },
  ]);
});

test("ranks a local name before a global one", async () => {
  const all = await ask("complete", "export function f(procedure: string) { proc‸ }");
  const rankOf = (name) => all.find(({ label }) => label === name).rank;

  expect(rankOf("procedure")).toBeLessThan(rankOf("process"));
});

test("shows a name's type and comment, and nothing over white space", async () => {
  const text = "/** In pence. */ const total = [1].at(0);\ntot‸al;";

  expect(await ask("hover", text)).toEqual({
    from: 42,
    to: 47,
    text: "const total: number | undefined\n\nIn pence.",
  });
  expect(await ask("hover", "let a;  ‸  ")).toBeUndefined();
});

test("knows a package's types once the file imports it", async () => {
  const text = 'import * as z from "zod";\nconst ag‸e = z.number().parse(1);';

  expect((await ask("hover", text)).text).toBe("const age: number");
});

test("marks a type error, or else only the syntax error", async () => {
  expect(await ask("problems", "let a: string = 1;")).toEqual([
    { from: 4, to: 5, text: "Type 'number' is not assignable to type 'string'." },
  ]);
  expect(await ask("problems", "let a: string = 1; f(")).toMatchObject([{ text: "')' expected." }]);
});

test("has nothing to say of a file that is not code", async () => {
  const problems = await tab.page.evaluate(() =>
    runtime.language.problems(new Map([["src/notes.md", "# Notes"]]), "src/notes.md"),
  );

  expect(problems).toEqual([]);
});
