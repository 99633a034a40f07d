import { expect, test } from "vitest";
import { runJobs } from "../src/index.ts";
import { call } from "./call.ts";
import { openLedger, toSavings } from "./ledger.ts";
import { BOTH_NOTICES } from "./transferred.ts";

test("a job's notices wait for the job's own commit", async () => {
  const { deps, post, notices, early } = await openLedger();
  await post("/transfer-jobs", toSavings);

  await call(runJobs, deps);

  expect(early, "sent before the commit").toEqual([]);
  expect(notices).toEqual(BOTH_NOTICES);
});
