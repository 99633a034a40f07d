import { describe, expect, test } from "vitest";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { createSubscription }) => {
  function after(...events) {
    const subscription = createSubscription();
    for (const event of events) subscription[event]();
    return subscription;
  }

  test("starts as a trial, with access", () => {
    expect(after()).toMatchObject({ status: "trial", hasAccess: true });
  });

  test("becomes active on the first payment, and stays so on the next", () => {
    expect(after("pay")).toMatchObject({ status: "active", hasAccess: true });
    expect(after("pay", "pay").status).toBe("active");
  });

  test("ends a trial whose first payment fails", () => {
    expect(after("failPayment").status).toBe("cancelled");
  });

  test("keeps a payer's access through two failed payments, and cancels on the third", () => {
    const subscription = after("pay", "failPayment");
    expect(subscription.status).toBe("past-due");
    subscription.failPayment();
    expect(subscription).toMatchObject({ status: "past-due", hasAccess: true });
    subscription.failPayment();
    expect(subscription).toMatchObject({ status: "cancelled", hasAccess: false });
  });

  test("forgets earlier failures once a payment succeeds", () => {
    const subscription = after("pay", "failPayment", "failPayment", "pay");
    expect(subscription.status).toBe("active");
    subscription.failPayment();
    subscription.failPayment();
    expect(subscription.status).toBe("past-due");
  });

  test("counts each subscription's failed payments separately", () => {
    const both = [after("pay", "failPayment"), after("pay", "failPayment")];
    for (const subscription of both) subscription.failPayment();

    expect(both.map(({ status }) => status)).toEqual(["past-due", "past-due"]);
  });

  test("can be cancelled on trial, when active and when past due", () => {
    for (const events of [[], ["pay"], ["pay", "failPayment"]]) {
      expect(after(...events, "cancel")).toMatchObject({ status: "cancelled", hasAccess: false });
    }
  });

  test("refuses every event once cancelled, naming the event and the status", () => {
    const subscription = after("cancel");

    for (const event of ["pay", "failPayment", "cancel"]) {
      expect(() => subscription[event]()).toThrow(event);
      expect(() => subscription[event]()).toThrow("cancelled");
    }
    expect(subscription.status).toBe("cancelled");
  });
});
