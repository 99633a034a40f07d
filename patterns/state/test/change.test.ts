import { describe, expect, test } from "vitest";
import { changedVersions } from "./versions.ts";

const holiday = (resumeTo) => ({ status: "holiday", hasAccess: false, resume: () => resumeTo });

/** A state with data of its own: each small payment uses up one month of the pause. */
class Countdown {
  hasAccess = true;
  #months;
  #resumeTo;
  constructor(months, resumeTo) {
    this.#months = months;
    this.#resumeTo = resumeTo;
    this.status = `${months} to go`;
  }
  pay() {
    return this.#months > 1 ? new Countdown(this.#months - 1, this.#resumeTo) : this.#resumeTo;
  }
}

describe.each(changedVersions)("%s: change request", (_version, code) => {
  function after(...events) {
    const subscription = code.createSubscription();
    for (const event of events) subscription[event]();
    return subscription;
  }

  function pausedWith(offer) {
    const subscription = after("pay");
    subscription.pause(offer);
    return subscription;
  }

  test("takes its status and access from a state that the caller wrote", () => {
    expect(pausedWith(holiday)).toMatchObject({ status: "holiday", hasAccess: false });
  });

  test("follows the ordinary rules again after a pause", () => {
    const subscription = pausedWith(holiday);
    subscription.resume();
    expect(subscription).toMatchObject({ status: "active", hasAccess: true });
    subscription.failPayment();
    expect(subscription.status).toBe("past-due");
  });

  test("lets each state choose the next, with no word from the caller", () => {
    const subscription = pausedWith((resumeTo) => new Countdown(3, resumeTo));
    const seen = [1, 2, 3].map(() => {
      subscription.pay();
      return subscription.status;
    });

    expect(seen).toEqual(["2 to go", "1 to go", "active"]);
  });

  test("gives an offer the real active state, whose rules it can borrow", () => {
    for (const [event, status] of Object.entries({
      failPayment: "past-due",
      cancel: "cancelled",
    })) {
      const subscription = pausedWith((active) => ({ ...holiday(), pay: () => active[event]() }));
      subscription.pay();

      expect(subscription.status).toBe(status);
    }
  });

  test("passes every event to the current state, cancel and pause included", () => {
    for (const event of ["pay", "failPayment", "cancel", "resume", "pause"]) {
      const next = { status: `after ${event}`, hasAccess: true };
      const subscription = pausedWith(() => ({ ...holiday(), [event]: () => next }));
      subscription[event](holiday);

      expect(subscription).toMatchObject(next);
    }
  });

  test("refuses an event that the state has no method for, and stays put", () => {
    const subscription = pausedWith(holiday);

    for (const event of ["pay", "failPayment", "cancel", "pause"]) {
      expect(() => subscription[event](holiday)).toThrow(event);
      expect(() => subscription[event](holiday)).toThrow("holiday");
    }
    expect(subscription.status).toBe("holiday");
  });

  test("pauses only when active, and has nothing to resume outside a pause", () => {
    for (const events of [[], ["pay", "failPayment"], ["cancel"]]) {
      const subscription = after(...events);
      const { status } = subscription;

      expect(() => subscription.pause(holiday)).toThrow(status);
      expect(() => subscription.resume()).toThrow(status);
      expect(subscription.status).toBe(status);
    }
    expect(() => after("pay").resume()).toThrow("active");
  });

  test("lets a caller's state lead to the plain pause, which can only resume or cancel", () => {
    for (const [event, status] of Object.entries({ resume: "active", cancel: "cancelled" })) {
      const subscription = pausedWith((resumeTo) => ({
        status: "read-only",
        hasAccess: true,
        failPayment: () => code.paused(resumeTo),
      }));
      subscription.failPayment();

      expect(subscription).toMatchObject({ status: "paused", hasAccess: false });
      for (const refused of ["pay", "failPayment", "pause"]) {
        expect(() => subscription[refused](holiday)).toThrow("paused");
      }
      subscription[event]();
      expect(subscription.status).toBe(status);
    }
  });

  test("lets a caller's state lead to cancelled, which is final", () => {
    const subscription = pausedWith(() => ({ ...holiday(), cancel: () => code.cancelled }));
    subscription.cancel();

    expect(subscription).toMatchObject({ status: "cancelled", hasAccess: false });
    expect(() => subscription.resume()).toThrow("cancelled");
  });
});
