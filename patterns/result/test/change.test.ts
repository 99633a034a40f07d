import { describe, expect, test, vi } from "vitest";
import { oneCard, outage, storeThatFailsOn } from "./support/cards.ts";
import { changedVersions } from "./versions.ts";

const open = (result) =>
  result.match({ success: (value) => ({ value }), failure: (error) => ({ error }) });

describe.each(changedVersions)("%s: change request", (_version, { spend, success, failure }) => {
  test("hands the new balance to the success callback, and returns its answer", () => {
    const onFailure = vi.fn();
    const text = spend(oneCard(), "GIFT", 120).match({
      success: (left) => `${left} left`,
      failure: onFailure,
    });

    expect(text).toBe("380 left");
    expect(onFailure).not.toHaveBeenCalled();
  });

  test("returns each refusal as an Error with a kind of its own", () => {
    const errors = [
      spend(oneCard(), "GIFT", -1),
      spend(oneCard(), "GFIT", 100),
      spend(oneCard(), "GIFT", 800),
    ].map((result) => open(result).error);

    expect(errors.map(({ kind }) => kind)).toEqual([
      "invalid-amount",
      "unknown-card",
      "low-balance",
    ]);
    for (const error of errors) expect(error).toBeInstanceOf(Error);
  });

  test("says how much is on a card that has too little", () => {
    expect(open(spend(oneCard(), "GIFT", 800)).error.balanceCents).toBe(500);
  });

  test("keeps what the store threw as the cause, whether reading or writing", () => {
    for (const method of ["get", "set"]) {
      const { error } = open(spend(storeThatFailsOn(method), "GIFT", 100));

      expect(error.kind).toBe("store-down");
      expect(error.cause).toBe(outage);
    }
  });

  test("passes each step's value to the next, through steps that the caller wrote", () => {
    const receipt = success({ code: "GIFT", cents: 120 })
      .andThen(({ code, cents }) => spend(oneCard(), code, cents))
      .andThen((left) => success(`Balance: ${left}`));

    expect(open(receipt)).toEqual({ value: "Balance: 380" });
  });

  test("runs no step after a failure, and keeps the first error", () => {
    const printReceipt = vi.fn(() => failure("out of paper"));
    const sale = success("GIFT")
      .andThen(() => failure("till is closed"))
      .andThen(printReceipt);

    expect(open(sale)).toEqual({ error: "till is closed" });
    expect(printReceipt).not.toHaveBeenCalled();
  });

  test("keeps a success a success when its value is 0, empty or missing", () => {
    for (const value of [0, "", false, null, undefined]) {
      expect(open(success(value).andThen(success))).toStrictEqual({ value });
    }
  });

  test("keeps a failure a failure when it carries no error", () => {
    for (const error of [undefined, null, ""]) {
      expect(open(failure(error).andThen(success))).toStrictEqual({ error });
    }
  });

  test("lets a bug in a step throw", () => {
    const paid = success(380);
    const buggy = () => {
      throw new TypeError("receipt is undefined");
    };

    expect(() => paid.andThen(buggy)).toThrow("receipt is undefined");
  });
});
