import { describe, expect, test } from "vitest";
import { runJobs } from "../src/index.ts";
import { call } from "./call.ts";
import { BENS, openLedger, toSavings, UNTOUCHED } from "./ledger.ts";
import { TRANSFERRED } from "./transferred.ts";

describe("runJobs", () => {
  test("a job makes its transfer once, however often the jobs are run", async () => {
    const { deps, get, post, books } = await openLedger();
    await post("/transfer-jobs", toSavings);

    await call(runJobs, deps);
    await call(runJobs, deps);

    expect(books()).toEqual(TRANSFERRED);
    expect((await get("/transfer-jobs/1")).body).toEqual({ status: "done" });
  });

  test("a job whose transfer fails records why, and moves no money", async () => {
    const { deps, get, post, books } = await openLedger();
    await post("/transfer-jobs", { ...toSavings, toAccountId: BENS });

    await call(runJobs, deps);

    expect((await get("/transfer-jobs/1")).body).toMatchObject({
      status: "failed",
      error: { type: "account_not_found" },
    });
    expect(books()).toEqual(UNTOUCHED);
  });

  test.each([
    ["its transfer cannot be saved", "INSERT ON entries WHEN NEW.change = 100"],
    ["it cannot be marked done", "UPDATE ON jobs WHEN NEW.id = 1"],
  ])("a job stays queued if %s, and the next one runs", async (_why, write) => {
    const { deps, post, rows, books, breakOn, errors } = await openLedger();
    await post("/transfer-jobs", { ...toSavings, amount: 100 });
    await post("/transfer-jobs", toSavings);
    breakOn(write);

    await call(runJobs, deps);

    expect(rows("SELECT status FROM jobs ORDER BY id").flat()).toEqual(["queued", "done"]);
    expect(books()).toEqual(TRANSFERRED);
    expect(errors.length).toBe(1);
  });
});
