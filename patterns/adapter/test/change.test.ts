import { describe, expect, test, vi } from "vitest";
import { FakeLarkpay, FakeTillbox, larkpayError, order } from "./support/vendors.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, code) => {
  const chargeOnce = (gateway) => gateway.charge("tok_ada", 1999);

  test("pays through a gateway that the checkout has never heard of", async () => {
    const charge = vi.fn(async () => ({ status: "paid", reference: "G-7", chargedCents: 2009 }));
    const receipt = await new code.Checkout({ charge }).pay(order);

    expect(charge.mock.calls).toEqual([["tok_ada", 1999]]);
    expect(receipt).toEqual({ paid: true, reference: "G-7", feeCents: 10 });
  });

  test("words any gateway's refusal as it words Tillbox's", async () => {
    const pay = (status) => new code.Checkout({ charge: async () => ({ status }) }).pay(order);

    expect(await pay("declined")).toEqual({ paid: false, message: "That card was declined." });
    expect(await pay("no-funds")).toEqual({
      paid: false,
      message: "That card has too little on it.",
    });
  });

  test("has no way left to talk to Tillbox but through a gateway", async () => {
    const { Checkout } = code;
    const tillbox = new FakeTillbox();
    await new Checkout(new code.TillboxAdapter(tillbox)).pay(order);

    await expect(async () => new Checkout(tillbox).pay(order)).rejects.toThrow(Error);
    expect(tillbox.sales).toHaveLength(1);
  });

  test("makes Tillbox answer as a gateway", async () => {
    const answerTo = (reply) => chargeOnce(new code.TillboxAdapter(new FakeTillbox(reply)));

    expect(await answerTo({})).toEqual({ status: "paid", reference: "T-1", chargedCents: 1999 });
    expect(await answerTo({ code: "51" })).toEqual({ status: "no-funds" });
    expect(await answerTo({ code: "05" })).toEqual({ status: "declined" });
  });

  test("asks Larkpay for cents, and reports what it took", async () => {
    const larkpay = new FakeLarkpay();
    const charge = await chargeOnce(new code.LarkpayAdapter(larkpay));

    expect(larkpay.requests).toEqual([{ source: "tok_ada", amount: 1999 }]);
    expect(charge).toEqual({ status: "paid", reference: "L-1", chargedCents: 2029 });
  });

  test("turns the declines that Larkpay throws into answers", async () => {
    const answerTo = (error) => chargeOnce(new code.LarkpayAdapter(new FakeLarkpay(error)));

    expect(await answerTo(larkpayError("insufficient_funds"))).toEqual({ status: "no-funds" });
    expect(await answerTo(larkpayError("card_declined"))).toEqual({ status: "declined" });
  });

  test("does not pass off a Larkpay outage as a decline", async () => {
    for (const outage of [larkpayError("ETIMEDOUT"), new Error("socket closed")]) {
      const gateway = new code.LarkpayAdapter(new FakeLarkpay(outage));

      await expect(chargeOnce(gateway)).rejects.toBe(outage);
    }
  });
});
