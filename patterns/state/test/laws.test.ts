import fc from "fast-check";
import { expect, test } from "vitest";
import { hasAccess, next } from "../src/idiomatic/index.ts";
import { createSubscription, paused } from "../src/refactored/index.ts";
import { changedVersions } from "./versions.ts";

function refusalOf(send) {
  try {
    send();
    return undefined;
  } catch (error) {
    return error.message;
  }
}

test("the state objects and the table agree on every move and every refusal", () => {
  // Cancelling ends the story, so it is rare.
  const event = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom("pay", "failPayment", "pause", "resume") },
    { weight: 1, arbitrary: fc.constant("cancel") },
  );
  const law = fc.property(fc.array(event, { maxLength: 20, size: "max" }), (events) => {
    const subscription = createSubscription();
    let value = { status: "trial" };

    for (const each of events) {
      const refusal = refusalOf(() => (value = next(value, each)));
      expect(refusalOf(() => subscription[each](paused))).toBe(refusal);
      expect(subscription.status).toBe(value.status);
      expect(subscription.hasAccess).toBe(hasAccess(value));
    }
  });

  fc.assert(law, { seed: 1994, numRuns: 200 });
});

test("a subscription stays where it was when an offer throws", () => {
  const subscription = createSubscription();
  subscription.pay();
  const expired = new Error("This offer has ended");

  expect(() =>
    subscription.pause(() => {
      throw expired;
    }),
  ).toThrow(expired);
  expect(subscription.status).toBe("active");
});

test("the table refuses an event named after an inherited property", () => {
  expect(() => next({ status: "active" }, "constructor")).toThrow("not allowed");
});

test("a cancellation made from inside an offer is not overwritten by the pause", () => {
  const subscription = createSubscription();
  subscription.pay();
  const meddling = (resumeTo) => {
    subscription.cancel();
    return paused(resumeTo);
  };

  expect(() => subscription.pause(meddling)).toThrow("Another event ran during pause()");
  expect(subscription.status).toBe("cancelled");
});

test.each(changedVersions)("%s: the plain pause resumes to the state it was given", (_, code) => {
  const discounted = { status: "discounted", hasAccess: true };

  expect(code.paused(discounted).resume()).toBe(discounted);
});

test.each(changedVersions)(
  "%s: a break built on the plain pause keeps its own rules",
  (_, code) => {
    const subscription = code.createSubscription();
    subscription.pay();
    subscription.pause((active) => ({
      pay: () => active,
      ...code.paused(active),
      status: "holiday",
    }));

    expect(() => subscription.failPayment()).toThrow('in status "holiday"');
    expect(() => subscription.pause(code.paused)).toThrow('in status "holiday"');
    subscription.pay();
    expect(subscription.status).toBe("active");
  },
);
