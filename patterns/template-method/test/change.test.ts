import { describe, expect, test } from "vitest";
import { fakes } from "./support/fakes.ts";
import { changedVersions } from "./versions.ts";

const mugs = { sku: "MUG-1", quantity: 4 };

describe.each(changedVersions)("%s: change request", (_version, code) => {
  /** A third source, written outside: once with only the required steps, once with the hooks. */
  function setUp(rows, failing = "") {
    const { step, ...rest } = fakes(failing);

    class Plain extends code.Importer {
      async open() {
        await step("open");
        return { rows, step };
      }
      async parse(source) {
        await source.step("parse");
        return source.rows;
      }
      close(source) {
        return source.step("close");
      }
    }

    class Queue extends Plain {
      #prefix = "acme:";
      tidy(row) {
        return { ...row, sku: row.sku.replace(this.#prefix, "") };
      }
      afterSave(source) {
        return source.step("afterSave");
      }
    }

    return { ...rest, plain: new Plain(rest.warehouse), queue: new Queue(rest.warehouse) };
  }

  test("imports from a source that writes only open, parse and close", async () => {
    const { plain, saved, events } = setUp([mugs]);

    expect(await plain.run()).toBe(1);
    expect(saved).toEqual([mugs]);
    expect(events).toEqual(["open", "parse", "save", "close"]);
  });

  test("gives the TSV and JSON importers the same hooks", async () => {
    const files = { TsvImporter: "MUG-1\t4", JsonImporter: '{"MUG-1":4}' };
    for (const [name, text] of Object.entries(files)) {
      const { warehouse, fileOf, step, events } = fakes();
      class Archiving extends code[name] {
        afterSave() {
          return step("afterSave");
        }
      }
      await new Archiving(warehouse, fileOf(text)).run();

      expect(events).toEqual(["open", "read", "save", "afterSave", "close"]);
    }
  });

  test("validates a new source's rows without being asked", async () => {
    const { plain, saved } = setUp([mugs, { sku: 7, quantity: 1 }]);

    await expect(plain.run()).rejects.toBeInstanceOf(Error);
    expect(saved).toEqual([]);
  });

  test("tidies a row before validating it", async () => {
    const { queue, saved } = setUp([{ sku: "acme:MUG-1", quantity: 4 }]);
    await queue.run();

    expect(saved).toEqual([mugs]);
  });

  test("finishes the save, then afterSave, then close", async () => {
    const { queue, events } = setUp([mugs]);
    await queue.run();

    expect(events).toEqual(["open", "parse", "save", "afterSave", "close"]);
  });

  test("does not run afterSave when the save fails", async () => {
    const { queue, events } = setUp([mugs], "save");

    await expect(queue.run()).rejects.toThrow("save failed");
    expect(events).toEqual(["open", "parse", "save", "close"]);
  });

  test("closes the source when parsing fails", async () => {
    const { queue, events } = setUp([mugs], "parse");

    await expect(queue.run()).rejects.toThrow("parse failed");
    expect(events).toEqual(["open", "parse", "close"]);
  });

  test("closes the source when afterSave fails", async () => {
    const { queue, events } = setUp([mugs], "afterSave");

    await expect(queue.run()).rejects.toThrow("afterSave failed");
    expect(events.at(-1)).toBe("close");
  });

  test("does not close a source that never opened", async () => {
    const { queue, events } = setUp([mugs], "open");

    await expect(queue.run()).rejects.toThrow("open failed");
    expect(events).toEqual(["open"]);
  });
});
