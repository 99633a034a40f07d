import { describe, expect, test } from "vitest";
import { fakes } from "./support/fakes.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, code) => {
  function start(importer, text, failing = "") {
    const { warehouse, fileOf, events, saved } = fakes(failing);
    return { result: new code[importer](warehouse, fileOf(text)).run(), events, saved };
  }

  describe.each([
    ["TsvImporter", "MUG-1\t12\r\n\nPEN-2\t0\n", "MUG-1\t12\nPEN-2\t-1"],
    ["JsonImporter", '{ "MUG-1": 12, "PEN-2": 0 }', '{ "MUG-1": 12, "PEN-2": -1 }'],
  ])("%s", (importer, good, bad) => {
    test("saves every row, counts them and closes the file", async () => {
      const { result, saved, events } = start(importer, good);

      expect(await result).toBe(2);
      expect(saved).toEqual([
        { sku: "MUG-1", quantity: 12 },
        { sku: "PEN-2", quantity: 0 },
      ]);
      expect(events).toEqual(["open", "read", "save", "close"]);
    });

    test("names a bad row, saves nothing and still closes the file", async () => {
      const { result, events } = start(importer, bad);

      await expect(result).rejects.toThrow("Row 2: give the quantity");
      expect(events).toEqual(["open", "read", "close"]);
    });

    test.each(["read", "save"])("closes the file when the %s fails", async (failing) => {
      const { result, events } = start(importer, good, failing);

      await expect(result).rejects.toThrow(`${failing} failed`);
      expect(events.slice(-2)).toEqual([failing, "close"]);
    });
  });

  test("puts the TSV supplier's SKUs into capitals before validating them", async () => {
    const { result, saved } = start("TsvImporter", "mug-1\t4");
    await result;

    expect(saved).toEqual([{ sku: "MUG-1", quantity: 4 }]);
  });

  test.each(["mug-1", "MUG 1", ""])("refuses the SKU '%s' from the JSON supplier", async (sku) => {
    const { result } = start("JsonImporter", `{ "${sku}": 4 }`);

    await expect(result).rejects.toThrow("Row 1: write the SKU");
  });

  test.each(["", "\t", "\t1e3"])("does not guess a TSV quantity from %j", async (rest) => {
    await expect(start("TsvImporter", `MUG-1${rest}`).result).rejects.toThrow("the quantity");
  });

  test.each(["1.5", '"4"'])("refuses the JSON quantity %s", async (quantity) => {
    const { result } = start("JsonImporter", `{ "MUG-1": ${quantity} }`);

    await expect(result).rejects.toThrow("the quantity");
  });

  test.each(["[4]", "null", "4"])("refuses %s as a JSON file of counts", async (text) => {
    await expect(start("JsonImporter", text).result).rejects.toThrow("not a JSON object");
  });
});
