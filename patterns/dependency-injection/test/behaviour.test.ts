import { mkdirSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { dataDir } from "./support/data-dir.ts";
import { everyVersion } from "./versions.ts";

const opening = { stock: { mug: 5, pen: 3 }, credit: { ada: 5000, bob: 100 } };
const order = { customer: "ada", sku: "mug", quantity: 2, cents: 1800 };

describe.each(everyVersion)("%s: behaviour", (_version, { createShop }) => {
  function openShop() {
    const files = dataDir(opening);
    return { files, shop: createShop(files.dir) };
  }

  function expectUntouched(files) {
    expect({ stock: files.stock(), credit: files.credit() }).toEqual(opening);
    expect(files.outbox()).toEqual([]);
  }

  test("takes the stock, charges the customer and confirms the order", async () => {
    const { files, shop } = openShop();

    expect(await shop.process(order)).toEqual({ status: "placed" });
    expect(files.stock()).toEqual({ mug: 3, pen: 3 });
    expect(files.credit()).toEqual({ ada: 3200, bob: 100 });
    expect(files.outbox()).toEqual([{ customer: "ada", text: "On its way: 2 × mug" }]);
  });

  test("places an order for one free item", async () => {
    const { shop } = openShop();

    expect(await shop.process({ ...order, quantity: 1, cents: 0 })).toEqual({ status: "placed" });
  });

  test("charges nothing when there is too little stock", async () => {
    const { files, shop } = openShop();

    expect(await shop.process({ ...order, quantity: 6 })).toEqual({ status: "out-of-stock" });
    expectUntouched(files);
  });

  test("puts the stock back when the charge is declined", async () => {
    const { files, shop } = openShop();

    expect(await shop.process({ ...order, customer: "bob" })).toEqual({ status: "declined" });
    expectUntouched(files);
  });

  test("puts the stock back and rejects when the gateway fails", async () => {
    const { files, shop } = openShop();
    rmSync(files.path("credit.json"));

    await expect(shop.process(order)).rejects.toThrow("credit.json");
    expect(files.stock()).toEqual(opening.stock);
  });

  test("keeps a paid order, and reports the error, when the confirmation fails", async () => {
    const { files, shop } = openShop();
    mkdirSync(files.path("outbox.jsonl"));

    expect(await shop.process(order)).toMatchObject({
      status: "placed",
      noticeError: { code: expect.any(String) },
    });
    expect(files.stock().mug).toBe(3);
  });

  test("keeps two orders apart when one processor runs both at once", async () => {
    const { files, shop } = openShop();
    const outcomes = await Promise.all([
      shop.process({ customer: "bob", sku: "pen", quantity: 1, cents: 250 }),
      shop.process(order),
    ]);

    expect(outcomes).toEqual([{ status: "declined" }, { status: "placed" }]);
    expect(files.stock()).toEqual({ mug: 3, pen: 3 });
    expect(files.credit()).toEqual({ ada: 3200, bob: 100 });
  });

  test.each([
    ["quantity", 0],
    ["quantity", 1.5],
    ["cents", -1],
    ["cents", Number.NaN],
  ])("refuses an order whose %s is %d, and changes nothing", async (field, value) => {
    const { files, shop } = openShop();

    await expect(shop.process({ ...order, [field]: value })).rejects.toThrow(field);
    expectUntouched(files);
  });
});
