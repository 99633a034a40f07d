import { describe, expect, test } from "vitest";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: a close that fails", (_version, { Importer }) => {
  const lost = new Error("connection lost");
  class Queue extends Importer {
    async open() {}
    async parse() {
      return [];
    }
    async close() {
      throw lost;
    }
  }

  test("rejects with its own error after a good import", async () => {
    await expect(new Queue({ save: async () => {} }).run()).rejects.toBe(lost);
  });

  test("does not hide the error that came before it", async () => {
    const down = new Error("warehouse down");
    const result = new Queue({ save: () => Promise.reject(down) }).run();

    await expect(result).rejects.toMatchObject({
      name: "AggregateError",
      message: "Error: warehouse down\nClosing also failed: Error: connection lost",
      errors: [down, lost],
    });
  });
});
