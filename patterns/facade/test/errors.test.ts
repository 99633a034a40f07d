import { expect, test } from "vitest";
import { createShop, Orders } from "../src/refactored/index.ts";
import { ada, setUpServices } from "./support/services.ts";

test("keeps both causes when the stock and then the refund fail", async () => {
  const [take, refund] = [new Error("none left"), new Error("busy")];
  const orders = new Orders(setUpServices({ take, refund }).services);

  await expect(orders.place(ada, "decaf", 1)).rejects.toMatchObject({ errors: [take, refund] });
});

test("names the quantity that it refuses", async () => {
  const shop = createShop(setUpServices().services);

  await expect(shop.webCheckout(ada, { sku: "decaf", quantity: "-2" })).rejects.toThrow("not -2.");
});
