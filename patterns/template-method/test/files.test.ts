import { mkdtemp, open, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { capitalise } from "../src/refactored/formats.ts";
import { fakes } from "./support/fakes.ts";
import { changedVersions, everyVersion } from "./versions.ts";

describe.each(changedVersions)("%s: files", (_version, { TsvImporter, JsonImporter }) => {
  test("reads and closes a real file handle", async () => {
    const folder = await mkdtemp(join(tmpdir(), "stock-"));
    onTestFinished(() => rm(folder, { recursive: true }));
    await writeFile(join(folder, "stock.tsv"), "MUG-1\t4\n");
    const file = await open(join(folder, "stock.tsv"));

    expect(await new TsvImporter(fakes().warehouse, async () => file).run()).toBe(1);
    expect(file.fd).toBe(-1);
  });

  test("any valid levels arrive unchanged in either format", async () => {
    const level = fc.record({
      sku: fc.stringMatching(/^[A-Z][A-Z0-9-]{0,8}$/),
      quantity: fc.nat(),
    });
    const stock = fc.uniqueArray(level, { selector: ({ sku }) => sku });
    const law = fc.asyncProperty(stock, async (levels) => {
      const { warehouse, fileOf, saved } = fakes();
      const pairs = levels.map(({ sku, quantity }) => [sku, quantity]);
      const tsv = pairs.map((pair) => pair.join("\t")).join("\n");
      await new TsvImporter(warehouse, fileOf(tsv)).run();
      await new JsonImporter(warehouse, fileOf(JSON.stringify(Object.fromEntries(pairs)))).run();

      expect(saved).toEqual([...levels, ...levels]);
    });
    await fc.assert(law, { seed: 10, numRuns: 30 });
  });
});

test("capitalise leaves a SKU that is not text for validation to refuse", () => {
  expect(capitalise({ sku: 7, quantity: 1 })).toEqual({ sku: 7, quantity: 1 });
});

test.each(everyVersion)("%s: reads files that start with a byte-order mark", async (_, code) => {
  const { warehouse, fileOf, saved } = fakes();
  await new code.TsvImporter(warehouse, fileOf("\uFEFFMUG-1\t4")).run();
  await new code.JsonImporter(warehouse, fileOf('\uFEFF{ "PEN-2": 5 }')).run();

  expect(saved).toEqual([
    { sku: "MUG-1", quantity: 4 },
    { sku: "PEN-2", quantity: 5 },
  ]);
});
