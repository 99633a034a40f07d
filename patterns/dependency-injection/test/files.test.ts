import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FileStock } from "../src/refactored/index.ts";
import { dataDir } from "./support/data-dir.ts";

test.each(["null", "[]", "5"])("refuses a stock file that holds %s", async (text) => {
  const path = dataDir().path("stock.json");
  writeFileSync(path, text);

  await expect(new FileStock(path).release("mug", 1)).rejects.toMatchObject({
    message: `Cannot read ${path}. It must hold a JSON object of numbers.`,
    cause: { message: "Not an object." },
  });
  expect(readFileSync(path, "utf8")).toBe(text);
});

test("names a count that is not a number", async () => {
  const path = dataDir({ stock: { mug: "5" } }).path("stock.json");

  await expect(new FileStock(path).reserve("mug", 1)).rejects.toThrow('Make "mug" in');
});

test("reads a stock file that was saved with a byte-order mark", async () => {
  const files = dataDir();
  writeFileSync(files.path("stock.json"), '\uFEFF{"mug":5}');
  await new FileStock(files.path("stock.json")).reserve("mug", 2);

  expect(files.stock()).toEqual({ mug: 3 });
});
