import { describe, expect, test, vi } from "vitest";
import { oneCard, outage, storeThatFailsOn } from "./support/cards.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { postPayment }) => {
  function pay(cards, code, cents) {
    const reportError = vi.fn();
    return { ...postPayment(cards, { code, cents }, reportError), reportError };
  }

  test("takes the amount off the card and answers with what is left", () => {
    const cards = oneCard();
    const { status, body } = pay(cards, "GIFT", 120);

    expect([status, body]).toEqual([200, { balanceCents: 380 }]);
    expect(cards.get("GIFT")).toBe(380);
  });

  test("counts spending the last cent as a success", () => {
    const { status, body } = pay(oneCard(), "GIFT", 500);

    expect([status, body]).toEqual([200, { balanceCents: 0 }]);
  });

  test("answers 404 for a card that does not exist", () => {
    const { status, body } = pay(oneCard(), "GFIT", 100);

    expect([status, body]).toEqual([404, { error: "No card has that code." }]);
  });

  test("answers 422 for one cent too many, takes nothing and reports nothing", () => {
    const cards = oneCard();
    const { status, body, reportError } = pay(cards, "GIFT", 501);

    expect([status, body]).toEqual([422, { error: "Only 500 cents are left on this card." }]);
    expect(cards.get("GIFT")).toBe(500);
    expect(reportError).not.toHaveBeenCalled();
  });

  test("does not mistake an empty card for an unknown one", () => {
    expect(pay(new Map([["GIFT", 0]]), "GIFT", 1).status).toBe(422);
  });

  test("leaves the card alone when the amount is not a positive whole number", () => {
    for (const cents of [-100, 0, 1.5, NaN]) {
      const cards = oneCard();
      const { status, body } = pay(cards, "GIFT", cents);

      expect(cards.get("GIFT")).toBe(500);
      expect([status, body]).toEqual([422, { error: "Enter a positive whole number of cents." }]);
    }
  });

  test("answers 500 when the store is down, and gives the details only to reportError", () => {
    for (const method of ["get", "set"]) {
      const { status, body, reportError } = pay(storeThatFailsOn(method), "GIFT", 100);

      expect([status, body]).toEqual([500, { error: "Gift cards are unavailable." }]);
      expect(reportError.mock.calls.map(([error]) => error.cause ?? error)).toEqual([outage]);
    }
  });
});
