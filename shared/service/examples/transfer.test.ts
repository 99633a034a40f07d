import { expect, test } from "vitest";
import { sharedPglite } from "./pglite.ts";
import { accounts, connect, Transfer } from "./transfer.ts";

test("of two transfers on Postgres, the one with no funds leaves no trace", async () => {
  const client = await sharedPglite();
  await client.exec(`
    DROP TABLE IF EXISTS accounts;
    CREATE TABLE accounts (name text PRIMARY KEY, cents integer NOT NULL);
    INSERT INTO accounts VALUES ('ada', 100), ('bob', 0)`);
  const db = connect(client);
  const told: string[] = [];
  const Pay = Transfer.with({ db, notify: (text) => told.push(text) });

  const order = { from: "ada", to: "bob", cents: 70 };
  const results = await Promise.all([Pay.call(order), Pay.call(order)]);

  expect(results.map(({ ok }) => ok)).toEqual([true, false]);
  expect(told).toEqual(["bob: 70", "ada: -70"]);
  expect(await db.query((tx) => tx.select().from(accounts).orderBy(accounts.name))).toEqual([
    { name: "ada", cents: 30 },
    { name: "bob", cents: 70 },
  ]);
}, 120_000);
