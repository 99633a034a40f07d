import { describe, expect, test } from "vitest";
import { transaction, transfer } from "../src/index.ts";
import { call } from "./call.ts";
import { ADA, openLedger, toSavings } from "./ledger.ts";
import { TRANSFERRED } from "./transferred.ts";

const letOthersRun = () => new Promise(setImmediate);

/** Starts `request` while a transaction has taken money from Current, and then rolls that back. */
async function duringHalfATransfer(db, request) {
  let giveUp;
  const stalled = new Promise((resolve) => (giveUp = resolve));
  const half = call(transaction, db, async () => {
    db.exec("UPDATE accounts SET balance = balance - 1000 WHERE id = 1");
    await stalled;
    throw new Error("The second entry failed.");
  }).catch(() => {});
  await letOthersRun();

  const response = request();
  for (let turn = 0; turn < 5; turn += 1) await letOthersRun();
  giveUp();
  await half;
  return response;
}

describe("requests that share the connection", () => {
  test("a transaction does not start until the one before it has ended", async () => {
    const { db } = await openLedger();
    const events = [];
    const slowly = (name) => async () => {
      events.push(`${name} starts`);
      await letOthersRun();
      events.push(`${name} ends`);
    };

    await Promise.all([call(transaction, db, slowly("A")), call(transaction, db, slowly("B"))]);

    expect(events).toEqual(["A starts", "A ends", "B starts", "B ends"]);
  });

  test("a transaction that fails does not fail the one that waits for it", async () => {
    const { db } = await openLedger();

    const first = call(transaction, db, () => Promise.reject(new Error("disk full")));
    const second = call(transaction, db, () => "saved");

    expect(await Promise.allSettled([first, second])).toMatchObject([
      { status: "rejected" },
      { value: "saved" },
    ]);
  });

  test("no reader sees half a transfer", async () => {
    const { db, get, post } = await openLedger();
    const query = "{ accounts { balance } }";

    const [rest, graphql] = await duringHalfATransfer(db, () =>
      Promise.all([get("/accounts"), post("/graphql", { query })]),
    );

    expect(rest.body[0].balance).toBe(10_000);
    expect(graphql.body.data.accounts[0].balance).toBe(10_000);
  });

  test("one request's rollback does not undo another's transfer", async () => {
    const { db, post, books } = await openLedger();

    await duringHalfATransfer(db, () => post("/transfers", toSavings));

    expect(books()).toEqual(TRANSFERRED);
  });

  test("two transfers at once cannot spend the same money", async () => {
    const { deps, books } = await openLedger();
    const most = () => call(transfer, deps, ADA, { ...toSavings, amount: 6000 });

    const results = await Promise.all([most(), most()]);

    expect(results.filter(({ ok }) => ok).length).toBe(1);
    expect(books().balances).toEqual([4000, 6500, 7000]);
  });
});
