import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { dataDir } from "./support/data-dir.ts";
import { fakeNotifier } from "./support/fakes.ts";
import { changedVersions, everyVersion } from "./versions.ts";

const order = { customer: "ada", sku: "mug", quantity: 2, cents: 1800 };

test.each(everyVersion)("%s: reports a failed charge and a failed release", async (_, code) => {
  const files = dataDir({ stock: { mug: 5 } });
  // The reservation is written before `process` first waits, so only the later steps fail.
  const processing = code.createShop(files.dir).process(order);
  rmSync(files.path("credit.json"));
  rmSync(files.path("stock.json"));

  await expect(processing).rejects.toMatchObject({
    message: "The charge failed, and 2 × mug is still reserved.",
    errors: [
      { message: expect.stringContaining("credit.json") },
      { message: expect.stringContaining("stock.json") },
    ],
  });
});

describe.each(changedVersions)("%s: a release that fails", (_version, { OrderProcessor }) => {
  const [outage, jam] = [new Error("The card reader is off."), new Error("The list is locked.")];
  const processWith = (charge, release) =>
    new OrderProcessor({
      stock: { reserve: async () => true, release },
      gateway: { charge },
      notifier: fakeNotifier(),
    }).process(order);

  test("keeps both errors when the collaborators throw before returning a promise", async () => {
    const throwing = (error) => () => {
      throw error;
    };

    await expect(processWith(throwing(outage), throwing(jam))).rejects.toMatchObject({
      errors: [outage, jam],
    });
  });

  test("rejects after a declined charge, since the goods are still reserved", async () => {
    const release = () => Promise.reject(jam);

    await expect(processWith(async () => false, release)).rejects.toBe(jam);
  });
});
