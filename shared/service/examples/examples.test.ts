import { stub } from "@pattern-katas/service/testing";
import Database from "libsql";
import { expect, test, vi } from "vitest";
import { ChangePassword, ShopFailure } from "./application.ts";
import { BookGroup } from "./booking.ts";
import { CardDeclined, Checkout } from "./checkout.ts";
import { CreateCustomer } from "./create-customer.ts";
import { Quote } from "./quote.ts";

const charge = async (cents: number) => `paid ${cents}`;

test("a call gives a result, and a broken contract throws", async () => {
  const { id } = await CreateCustomer.callOrThrow({ email: "ada@example.com" });
  expect(id).toBe(2);

  expect(await CreateCustomer.call({ email: "ada@example.com" })).toEqual({
    ok: false,
    error: { type: "taken", message: "That email has an account", meta: { field: "email" } },
  });

  await expect(CreateCustomer.call({ email: "ada" })).rejects.toThrow(
    "[CreateCustomer] input email: Invalid email address",
  );
});

test("a quote is free when empty, and a coupon takes a tenth off the goods", async () => {
  expect(await Quote.call({ bottle_count: 0 })).toSucceed({ cents: 0 });
  expect(await Quote.call({ bottle_count: 6, coupon: " " })).toSucceed({ cents: 1700 });
  expect(await Quote.call({ bottle_count: 6, coupon: "SPRING" })).toSucceed({ cents: 1580 });
});

test("a declined card reaches the callback for its type", async () => {
  const shown: string[] = [];
  const decline = () => Promise.reject(new CardDeclined());

  const result = await Checkout.with({ charge: decline }).call({ bottles: 6 });
  result
    .onSuccess(({ receipt }) => shown.push(receipt))
    .onFailure("declined", ({ message }) => shown.push(message));

  expect(shown).toEqual(["The bank declined the card"]);
});

test("a group with one taken seat books nothing and gets no ticket", async () => {
  const db = new Database(":memory:");
  db.exec("CREATE TABLE bookings (seat TEXT PRIMARY KEY)");
  const notify = vi.fn();
  const Book = BookGroup.with({ db, notify });

  expect(await Book.call({ seats: ["A1"] })).toSucceed();
  expect(await Book.call({ seats: ["A2", "A1"] })).toFail({ type: "taken" });

  expect(db.prepare("SELECT seat FROM bookings").all()).toEqual([{ seat: "A1" }]);
  expect(notify.mock.calls).toEqual([["Ticket A1"], ["Nothing was booked"]]);
  db.close();
});

test("a service on the base has its hook, its error class and its messages", async () => {
  const log = vi.fn();
  const Change = ChangePassword.with({ log, now: () => 0 });
  const inputs = { current: "Secret123", next: "Secret123" };

  expect(await Change.call(inputs)).toFail({ class: ShopFailure, type: "reused" });
  expect(log).toHaveBeenCalledWith("ChangePassword: reused in 0 ms");
  const withExtra = { ...inputs, hint: "pet" };
  await expect(Change.call(withExtra)).rejects.toThrow("Eingabe *: Unbekanntes Feld");
});

test("matchers read declarations and results", async () => {
  expect(Quote).toHaveInput("currency", { oneOf: ["EUR", "GBP"], default: "EUR" });
  expect(Quote).toHaveInput("bottle_count", {
    types: ["number"],
    required: true,
    rules: ["whole packs"],
    message: { given: 7, text: "7 is not a whole number of packs of 6" },
  });
  expect(Quote).not.toHaveOutput("cents", { optional: true });

  const Buy = Checkout.with({ charge });
  expect(await Buy.call({ bottles: 6 })).toSucceed({ receipt: "paid 1700" });
  expect(await Buy.call({ bottles: 7 })).toFail({ type: "invalid" });
  expect(await Buy.call({ bottles: 600 })).toFail({ type: "input", meta: { input: "bottles" } });
});

test("stubs answer for a nested service", async () => {
  stub(Quote).fails({ type: "busy", message: "Try again" }).succeeds({ cents: 100 });
  stub(Quote, { including: { bottle_count: 12 } }).succeeds({ cents: 150 });

  const Buy = Checkout.with({ charge });
  expect(await Buy.call({ bottles: 6 })).toFail({ type: "busy" });
  expect(await Buy.call({ bottles: 6 })).toSucceed({ receipt: "paid 100" });
  expect(await Buy.call({ bottles: 12 })).toSucceed({ receipt: "paid 150" });

  expect(() => stub(Quote).succeeds({ cents: -1 })).toThrow("[Quote] output cents: Too small");
});
