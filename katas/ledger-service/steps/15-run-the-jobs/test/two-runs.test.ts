import { expect, test } from "vitest";
import { runJobs } from "../src/index.ts";
import { call } from "./call.ts";
import { openLedger, toSavings } from "./ledger.ts";
import { TRANSFERRED } from "./transferred.ts";

test("two runs at once make a job's transfer once", async () => {
  const { deps, post, books } = await openLedger();
  await post("/transfer-jobs", toSavings);

  await Promise.all([call(runJobs, deps), call(runJobs, deps)]);

  expect(books()).toEqual(TRANSFERRED);
});
