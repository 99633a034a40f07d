import { expect, test } from "vitest";
import { toHtml, visit, wordCount } from "../src/idiomatic/index.ts";

test("names a stored node of a kind that the union lacks", () => {
  const stored = JSON.parse('{ "kind": "image" }');
  const message = 'Unknown node {"kind":"image"}. Add its kind to DocNode.';

  expect(() => toHtml(stored)).toThrow(message);
  expect(() => wordCount(stored)).toThrow(message);
  expect(() => visit(stored, {})).toThrow(message);
});
