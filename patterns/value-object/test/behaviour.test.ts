import { describe, expect, test } from "vitest";
import { everyVersion } from "./versions.ts";

const lines = (currency, ...amounts) => amounts.map((amount) => ({ amount, currency }));

describe.each(everyVersion)("%s: behaviour", (_version, { covers, printTotal }) => {
  test("adds up a bill, and prints it with its currency's decimals", () => {
    expect(printTotal(lines("EUR", 850, 400), "EUR")).toBe("12.50 EUR");
    expect(printTotal(lines("JPY", 850, 400), "JPY")).toBe("1250 JPY");
  });

  test("prints an empty bill, and a refund of a few pence", () => {
    expect(printTotal([], "GBP")).toBe("0.00 GBP");
    expect(printTotal(lines("GBP", 100, -105), "GBP")).toBe("-0.05 GBP");
  });

  test("counts a payment as enough from the exact amount upwards", () => {
    const answers = [999, 1000, 1001].map((paid) => covers(paid, "EUR", 1000, "EUR"));

    expect(answers).toEqual([false, true, true]);
  });

  test("refuses a line or a payment in another currency", () => {
    expect(() => printTotal(lines("GBP", 100), "EUR")).toThrow("Cannot mix EUR and GBP.");
    expect(() => covers(5000, "JPY", 1000, "EUR")).toThrow("Cannot mix JPY and EUR.");
  });

  test("refuses an amount that is not whole minor units", () => {
    expect(() => printTotal(lines("EUR", 8.5), "EUR")).toThrow("minor units, not 8.5.");
    expect(() => covers(NaN, "EUR", 1000, "EUR")).toThrow(RangeError);
  });
});
