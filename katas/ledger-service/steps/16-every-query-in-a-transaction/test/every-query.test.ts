import { expect, test } from "vitest";
import { runJobs } from "../src/index.ts";
import { call } from "./call.ts";
import { groceries, openLedger, toSavings } from "./ledger.ts";
import { bensDetails, giveBenAPassword } from "./sign-in.ts";

/** Collects the SQL of each statement that runs with no transaction open. */
function watchForStrays(db) {
  const strays = new Set();
  const prepare = db.prepare.bind(db);
  db.prepare = (sql) => {
    const statement = prepare(sql);
    for (const method of ["run", "get", "all"]) {
      const execute = statement[method].bind(statement);
      statement[method] = (...values) => {
        if (!db.inTransaction) strays.add(sql);
        return execute(...values);
      };
    }
    return statement;
  };
  return strays;
}

test("no query runs outside a transaction", async () => {
  const ledger = await openLedger();
  const { db, deps, get, post } = ledger;
  await giveBenAPassword(ledger);
  const strays = watchForStrays(db);

  await post("/sessions", bensDetails, null);
  await get("/accounts");
  await post("/graphql", { query: "{ accounts { balance } }" });
  await post("/entries", groceries);
  await post("/transfers", toSavings);
  await post("/transfer-jobs", toSavings);
  await call(runJobs, deps);
  await get("/transfer-jobs/1");

  expect([...strays]).toEqual([]);
});
