import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const source = new URL("../src/", import.meta.url);

function importsOf(file) {
  const found = readFileSync(new URL(file), "utf8").matchAll(/from "(\.[^"]+)"/g);
  return [...found].map(([, path]) => new URL(path, file).href);
}

test("no modules import one another in a circle, even for types", () => {
  const names = readdirSync(source, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const left = new Set(names.map((name) => new URL(name, source).href));
  expect(left.size).toBeGreaterThan(0);
  for (let size = 0; size !== left.size;) {
    size = left.size;
    for (const file of left) if (!importsOf(file).some((each) => left.has(each))) left.delete(file);
  }
  expect([...left]).toEqual([]);
});
