import { describe, expect, test } from "vitest";
import { FakeTillbox, order } from "./support/vendors.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { createCheckout }) => {
  const payWith = (answer) => createCheckout(new FakeTillbox(answer)).pay(order);

  test("asks Tillbox for the total as a decimal with two places", async () => {
    const tillbox = new FakeTillbox();
    for (const totalCents of [1999, 5, 120_000]) {
      await createCheckout(tillbox).pay({ ...order, totalCents });
    }

    expect(tillbox.sales).toEqual([
      { amount: "19.99", card: "tok_ada" },
      { amount: "0.05", card: "tok_ada" },
      { amount: "1200.00", card: "tok_ada" },
    ]);
  });

  test("reads 19.99 as exactly 1999 cents, and so finds no fee", async () => {
    expect(await payWith({ amount: "19.99" })).toEqual({
      paid: true,
      reference: "T-1",
      feeCents: 0,
    });
  });

  test("shows whatever was taken beyond the total as a fee", async () => {
    expect(await payWith({ amount: "20.50" })).toMatchObject({ feeCents: 51 });
  });

  test("does not count code 05, a decline, as paid", async () => {
    expect(await payWith({ code: "05" })).toEqual({
      paid: false,
      message: "That card was declined.",
    });
  });

  test("tells the customer when code 51 says that funds are short", async () => {
    expect(await payWith({ code: "51" })).toEqual({
      paid: false,
      message: "That card has too little on it.",
    });
  });

  test("fails on a code it does not know, and names the code", async () => {
    await expect(payWith({ code: "96" })).rejects.toThrow("Tillbox failed with code 96.");
  });

  test("fails with Tillbox's own error when the call does not get through", async () => {
    const outage = new Error("connection reset");

    await expect(payWith(outage)).rejects.toBe(outage);
  });

  test("refuses to guess at an approved amount it cannot read, and names the payment", async () => {
    for (const amount of ["19.9", "19.999", "1,019.99", ""]) {
      await expect(payWith({ amount })).rejects.toThrow("T-1");
    }
  });

  test("charges nothing for a total that is not a positive whole number of cents", async () => {
    const tillbox = new FakeTillbox();
    for (const totalCents of [0, -1, 19.99, NaN]) {
      const payment = createCheckout(tillbox).pay({ ...order, totalCents });
      await expect(payment).rejects.toThrow(`whole number of cents, not ${totalCents}.`);
    }

    expect(tillbox.sales).toEqual([]);
  });
});
