import { expect, test } from "vitest";
import { staffTill } from "../src/staff-till.ts";
import { fakeGateway, fakeStock } from "./support/fakes.ts";

const order = { customer: "ada", sku: "mug", quantity: 1, cents: 901 };

test("the staff till charges half, and the odd cent goes to the customer", async () => {
  const gateway = fakeGateway({ ada: 1000 });
  const till = staffTill({ stock: fakeStock({ mug: 1 }), gateway });

  expect(await till.process(order)).toEqual({ status: "placed" });
  expect(gateway.credit.left("ada")).toBe(550);
});

test("the staff till passes on a decline", async () => {
  const till = staffTill({ stock: fakeStock({ mug: 1 }), gateway: fakeGateway({ ada: 449 }) });

  expect(await till.process(order)).toEqual({ status: "declined" });
});
