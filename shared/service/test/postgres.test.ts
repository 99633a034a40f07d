import { describe, expect, test } from "vitest";
import { sharedPglite } from "../examples/pglite.ts";
import { connect } from "../examples/transfer.ts";
import { postgres, service } from "../src/index.ts";
import { operations, PATIENT, READ, TABLES, texts } from "./databases.ts";
import { never, pauses, rejectionOf } from "./helpers.ts";
import { checkModel } from "./model.ts";
import { testRules } from "./transaction-rules.ts";

const ignore = () => {};

async function openPostgres() {
  const client = await sharedPglite();
  await client.exec(`DROP TABLE IF EXISTS pins, notes; ${TABLES}`);
  const db = connect(client);
  return {
    db,
    client,
    ...operations((sql) => db.query((tx) => tx.execute(sql))),
    transaction: (work, options) => db.transaction(work, options),
    rows: async () => texts((await client.query(READ)).rows),
    isIdle: async () => !client.isInTransaction(),
  };
}

describe("Postgres", PATIENT, () => {
  testRules(openPostgres);

  test("does not report a commit after a statement's error was swallowed", async () => {
    const { transaction, insert, rows } = await openPostgres();
    const error = await rejectionOf(
      transaction(() => insert("a").then(() => insert("a").catch(ignore))),
    );
    expect(error.message).toMatch(/a statement has failed.* nested transaction/);
    expect(error.cause).toBeInstanceOf(Error);
    expect(await rows()).toEqual([]);
  });

  test("carries on after an error in a nested transaction", async () => {
    const { transaction, insert, rows } = await openPostgres();
    await transaction(async () => {
      await insert("a");
      await rejectionOf(transaction(() => insert("a").catch(ignore)));
      await insert("b");
    });
    expect(await rows()).toEqual(["a", "b"]);
  });

  test("keeps a write that is made beside a savepoint that rolls back", async () => {
    const { transaction, insert, rows } = await openPostgres();
    const failing = () => pauses(5).then(() => Promise.reject(new Error("No")));
    await transaction(() =>
      Promise.allSettled([transaction(failing), pauses(2).then(() => insert("beside"))]),
    );
    expect(await rows()).toEqual(["beside"]);
  });

  test("refuses a statement whose transaction was given up while it waited its turn", async () => {
    const { transaction, insert } = await openPostgres();
    let waiting = Promise.resolve();
    const work = () => {
      waiting = rejectionOf(pauses(1).then(() => insert("a")));
      return transaction(never);
    };
    await rejectionOf(transaction(work, { timeout: 20 }));
    expect((await waiting).name).toBe("TransactionError");
  });

  test("does not commit once a savepoint has gone missing", async () => {
    const { transaction, insert, exec, rows } = await openPostgres();
    const outer = transaction(async () => {
      await insert("a");
      await transaction(() => exec("ROLLBACK")).catch(ignore);
    });
    await expect(outer).rejects.toThrow("The database gave up the transaction");
    expect(await rows()).toEqual([]);
  });

  test("refuses a call from inside a query, which would wait for ever", async () => {
    const { db } = await openPostgres();
    await expect(db.query(() => service("Job").call())).rejects.toThrow(
      /may only send statements.* before or after/,
    );
  });

  test("takes its time limit from the driver", async () => {
    const { client } = await openPostgres();
    const driver = { begin: (work) => client.transaction(work), execute: (tx, s) => tx.exec(s) };
    const db = postgres({ ...driver, timeout: 5 });
    await expect(db.transaction(never)).rejects.toThrow("after 5 ms");
    expect(() => postgres({ ...driver, timeout: 0 })).toThrow(RangeError);
  });

  test("what a call reports is what happened", async () => {
    expect(await checkModel(await openPostgres())).toEqual({ neverGenerated: [] });
  });
});
