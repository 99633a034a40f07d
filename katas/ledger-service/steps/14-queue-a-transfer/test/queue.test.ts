import { describe, expect, test } from "vitest";
import { issueToken } from "../src/index.ts";
import { call } from "./call.ts";
import { BEN, openLedger, toSavings, UNTOUCHED } from "./ledger.ts";

describe("the queue", () => {
  test("POST /transfer-jobs queues the transfer, and moves no money", async () => {
    const { get, post, books } = await openLedger();

    expect(await post("/transfer-jobs", toSavings)).toEqual({ status: 202, body: { jobId: 1 } });
    expect(await get("/transfer-jobs/1")).toEqual({ status: 200, body: { status: "queued" } });
    expect(books()).toEqual(UNTOUCHED);
  });

  test("invalid input is refused at once, and is not queued", async () => {
    const { post, rows } = await openLedger();

    expect((await post("/transfer-jobs", { ...toSavings, amount: -1 })).status).toBe(422);
    expect(rows("SELECT id FROM jobs")).toEqual([]);
  });

  test("a missing job and another user's are both job_not_found", async () => {
    const { db, get, post } = await openLedger();
    const notFound = { status: 404, body: { error: { type: "job_not_found" } } };
    await post("/transfer-jobs", toSavings);

    expect(await get("/transfer-jobs/2")).toMatchObject(notFound);
    expect(await get("/transfer-jobs/1", await call(issueToken, db, BEN))).toMatchObject(notFound);
  });
});
