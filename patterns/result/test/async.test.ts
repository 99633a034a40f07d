import { expect, test, vi } from "vitest";
import { AsyncResult, attempt, spend } from "../src/async/index.ts";
import { failure, success } from "../src/refactored/index.ts";
import { oneCard, outage } from "./support/cards.ts";

function remoteCards(balances = oneCard()) {
  return {
    balances,
    async take(code, cents) {
      await Promise.resolve();
      const before = this.balances.get(code);
      if (before >= cents) this.balances.set(code, before - cents);
      return before;
    },
  };
}
const errorOf = (result) => result.match({ success: () => undefined, failure: (error) => error });

test("chains steps that return a result, a promise of one, or another chain", async () => {
  const receipt = new AsyncResult(success(100))
    .andThen(async (cents) => success(cents + 20))
    .andThen((cents) => spend(remoteCards(), "GIFT", cents))
    .andThen((left) => success(left / 10))
    .map(async (tens) => `${tens}0 left`);

  expect(await receipt).toEqual(success("380 left"));
});

test("runs no step after a failure", async () => {
  const step = vi.fn();

  expect(await new AsyncResult(failure("closed")).andThen(step).map(step)).toEqual(
    failure("closed"),
  );
  expect(step).not.toHaveBeenCalled();
});

test("rejects when a step has a bug", async () => {
  const bug = new TypeError("receipt is undefined");
  const paid = new AsyncResult(success(380));

  await expect(paid.andThen(() => Promise.reject(bug))).rejects.toBe(bug);
  await expect(paid.map(() => Promise.reject(bug))).rejects.toBe(bug);
});

test("attempt catches a throw that comes before the promise", async () => {
  const call = () => {
    throw outage;
  };

  expect(await attempt(call, (cause) => ({ cause }))).toEqual(failure({ cause: outage }));
});

test("a store that rejects is a failure, with the cause", async () => {
  const error = await errorOf(spend({ take: () => Promise.reject(outage) }, "GIFT", 100));

  expect([error.kind, error.cause]).toEqual(["store-down", outage]);
});

test.each([
  ["GIFT", -1, "invalid-amount"],
  ["GFIT", 100, "unknown-card"],
  ["GIFT", 501, "low-balance"],
])("spending from %s %d cents fails as %s, and takes nothing", async (code, cents, kind) => {
  const cards = remoteCards();

  expect((await errorOf(spend(cards, code, cents))).kind).toBe(kind);
  expect(cards.balances).toEqual(oneCard());
});

test("only one of two payments that arrive together gets the last of a card", async () => {
  const cards = remoteCards();
  const [first, second] = await Promise.all([spend(cards, "GIFT", 500), spend(cards, "GIFT", 500)]);

  expect(first).toEqual(success(0));
  expect(errorOf(second)).toMatchObject({ kind: "low-balance", balanceCents: 0 });
});
