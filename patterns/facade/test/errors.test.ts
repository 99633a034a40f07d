import { expect, test } from "vitest";
import { createShop, Orders } from "../src/refactored/index.ts";
import { ada, setUpServices } from "./support/services.ts";
import { everyVersion } from "./versions.ts";

test("keeps both causes when the stock and then the refund fail", async () => {
  const [take, refund] = [new Error("none left"), new Error("busy")];
  const orders = new Orders(setUpServices({ take, refund }).services);

  await expect(orders.place(ada, "decaf", 1)).rejects.toMatchObject({ errors: [take, refund] });
});

test("names the quantity that it refuses", async () => {
  const shop = createShop(setUpServices().services);

  await expect(shop.webCheckout(ada, { sku: "decaf", quantity: "-2" })).rejects.toThrow("not -2.");
});

test.each([
  ["throws", () => JSON.parse("")],
  ["rejects", async () => JSON.parse("")],
])("keeps a paid order when the e-mail fails and reportError %s", async (_how, reportError) => {
  const { services } = setUpServices({ send: new Error("mail is down") });
  const placed = await new Orders({ ...services, reportError }).place(ada, "decaf", 2);

  expect(placed).toEqual({ chargeId: "ch_1", totalCents: 1700 });
});

test("calls reportError as a method of the services", async () => {
  const send = new Error("mail is down");
  const services = {
    ...setUpServices({ send }).services,
    errors: [],
    reportError(error) {
      this.errors.push(error);
    },
  };
  await new Orders(services).place(ada, "decaf", 1);

  expect(services.errors).toEqual([send]);
});

test.each(everyVersion)("%s: renews a subscription whose fields are inherited", async (_, code) => {
  const row = Object.create({ customer: ada, sku: "decaf", deliveries: 4 });
  const renewed = await code.createShop(setUpServices().services).renew(row);

  expect(renewed).toEqual({ customer: ada, sku: "decaf", deliveries: 5 });
});
