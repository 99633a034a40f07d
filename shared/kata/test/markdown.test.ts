import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { renderMarkdown } from "../src/ui/markdown.ts";

beforeEach(() => void vi.stubEnv("NO_COLOR", "1"));
afterEach(() => void vi.unstubAllEnvs());

test.each([
  ["emphasis and links", "*One* **two** [three](x.md)\nfour", "One two three four"],
  [
    "code with marks in it",
    "``a `b` **c**`` and `Map<K, V>` & 1 < 2",
    "`a `b` **c**` and `Map<K, V>` & 1 < 2",
  ],
  ["an escaped mark", "2 \\* 3", "2 * 3"],
  ["a nested list", "3. a\n   - b\n4. c", "3. a\n   • b\n4. c"],
  [
    "a fence inside a list",
    "- a\n\n  ```ts\n  b();\n\n  c();\n  ```",
    "• a\n\n      b();\n      \n      c();",
  ],
  ["a quote of two paragraphs", "> a\n>\n> b", "│ a\n│ \n│ b"],
  ["a table", "| in | out |\n| - | - |\n| `a \\| b` | 1 |", "in       out\n`a | b`  1"],
  ["a comment", "a\n\n<!-- b -->", "a"],
])("%s", (_name, markdown, shown) => {
  expect(renderMarkdown(markdown)).toBe(shown);
});

test("a table that is wider than the window is shown a row at a time", () => {
  const long = "word ".repeat(15).trim();

  expect(renderMarkdown(`| a | b |\n| - | - |\n| ${long} | ${long} |`)).toBe(
    `• a: ${long}\n  b: ${long}`,
  );
});
