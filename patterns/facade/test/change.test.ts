import { describe, expect, test, vi } from "vitest";
import { ada, setUpServices } from "./support/services.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, code) => {
  test("places a whole order in one call", async () => {
    const { services, done } = setUpServices();
    const placed = await new code.Orders(services).place(ada, "decaf", 2);

    expect(placed).toEqual({ chargeId: "ch_1", totalCents: 1700 });
    expect(done).toEqual([
      ["charge", "tok_ada", 1700],
      ["take", "decaf", 2],
      ["send", "ada@example.com", "On its way: 2 x decaf."],
    ]);
  });

  test("leaves the caller of place nothing to undo when the stock runs out", async () => {
    const soldOut = new Error("none left");
    const { services, steps } = setUpServices({ take: soldOut });

    await expect(new code.Orders(services).place(ada, "decaf", 2)).rejects.toBe(soldOut);
    expect(steps()).toEqual(["charge", "refund"]);
  });

  test("runs all three channels on place alone, with no service in reach", async () => {
    const place = vi.fn(async () => ({ chargeId: "ch_9", totalCents: 2550 }));
    const channels = code.createChannels({ place });

    expect(await channels.webCheckout(ada, { sku: "decaf", quantity: "2" })).toBe("/thanks/ch_9");
    expect(await channels.phoneOrder(ada, "mocha", 3)).toContain("25.50");
    await channels.renew({ customer: ada, sku: "java", deliveries: 0 });
    expect(place.mock.calls).toEqual([
      [ada, "decaf", 2],
      [ada, "mocha", 3],
      [ada, "java", 1],
    ]);
  });

  test("refuses a quantity that is not a whole number from 1 up, before any charge", async () => {
    const { services, done } = setUpServices();
    const shop = code.createShop(services);
    for (const quantity of [0, -1, 1.5, NaN]) {
      const placing = new code.Orders(services).place(ada, "decaf", quantity);
      await expect(placing).rejects.toThrow(RangeError);
      await expect(shop.phoneOrder(ada, "decaf", quantity)).rejects.toThrow(RangeError);
      const form = { sku: "decaf", quantity: String(quantity) };
      await expect(shop.webCheckout(ada, form)).rejects.toThrow(RangeError);
    }

    expect(done).toEqual([]);
  });

  test("names the charge when the refund fails too, in the old channels as well", async () => {
    const { services } = setUpServices({ take: new Error("none left"), refund: new Error("busy") });
    const shop = code.createShop(services);

    await expect(shop.webCheckout(ada, { sku: "decaf", quantity: "1" })).rejects.toThrow("ch_1");
    await expect(shop.phoneOrder(ada, "decaf", 1)).rejects.toThrow("ch_1");
    await expect(shop.renew({ customer: ada, sku: "decaf", deliveries: 0 })).rejects.toThrow(
      "ch_1",
    );
    await expect(new code.Orders(services).place(ada, "decaf", 1)).rejects.toThrow("ch_1");
  });
});
