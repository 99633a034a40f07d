import { describe, expect, test } from "vitest";
import { ada, setUpServices } from "./support/services.ts";
import { everyVersion } from "./versions.ts";

const subscription = { customer: ada, sku: "decaf", deliveries: 4 };
const waysToBuyOneBag = [
  (shop) => shop.webCheckout(ada, { sku: "decaf", quantity: "1" }),
  (shop) => shop.phoneOrder(ada, "decaf", 1),
  (shop) => shop.renew(subscription),
];

describe.each(everyVersion)("%s: behaviour", (_version, { createShop }) => {
  test("sends a web customer to the page for their charge", async () => {
    const { services, done } = setUpServices();
    const page = await createShop(services).webCheckout(ada, { sku: "decaf", quantity: "2" });

    expect(page).toBe("/thanks/ch_1");
    expect(done).toContainEqual(["take", "decaf", 2]);
  });

  test("tells a phone customer the total and the reference", async () => {
    const script = await createShop(setUpServices().services).phoneOrder(ada, "decaf", 2);

    expect(script).toBe("That comes to 17.00. Your reference is ch_1.");
  });

  test("counts a renewal as one more delivery", async () => {
    const renewed = await createShop(setUpServices().services).renew(subscription);

    expect(renewed).toEqual({ ...subscription, deliveries: 5 });
  });

  test("charges, takes the stock and then mails, even for the last bag", async () => {
    for (const buy of waysToBuyOneBag) {
      const { services, done } = setUpServices({ available: 1 });
      await buy(createShop(services));

      expect(done).toEqual([
        ["charge", "tok_ada", 850],
        ["take", "decaf", 1],
        ["send", "ada@example.com", "On its way: 1 x decaf."],
      ]);
    }
  });

  test("charges nothing for coffee that is known to be sold out", async () => {
    for (const buy of waysToBuyOneBag) {
      const { services, done } = setUpServices({ available: 0 });

      await expect(buy(createShop(services))).rejects.toThrow("Only 0 of decaf left.");
      expect(done).toEqual([]);
    }
  });

  test("takes no stock when the card is declined", async () => {
    const declined = new Error("card declined");
    for (const buy of waysToBuyOneBag) {
      const { services, done } = setUpServices({ charge: declined });

      await expect(buy(createShop(services))).rejects.toBe(declined);
      expect(done).toEqual([]);
    }
  });

  test("refunds the charge when the stock runs out after the look-up", async () => {
    const soldOut = new Error("none left");
    for (const buy of waysToBuyOneBag) {
      const { services, done } = setUpServices({ take: soldOut });

      await expect(buy(createShop(services))).rejects.toBe(soldOut);
      expect(done).toEqual([
        ["charge", "tok_ada", 850],
        ["refund", "ch_1"],
      ]);
    }
  });

  test("keeps a paid order when the e-mail fails, and reports the failure", async () => {
    const outage = new Error("mail server is down");
    for (const buy of waysToBuyOneBag) {
      const { services, steps, reported } = setUpServices({ send: outage });
      await buy(createShop(services));

      expect(steps()).toEqual(["charge", "take"]);
      expect(reported).toEqual([outage]);
    }
  });
});
