import { describe, expect, test } from "vitest";
import { RunJob } from "../src/index.ts";
import { CHANGED_MIND, inAStage } from "./in-a-stage.ts";
import { openLedger, toSavings, UNTOUCHED } from "./ledger.ts";
import { BOTH_NOTICES, TRANSFERRED } from "./transferred.ts";

describe("RunJob", () => {
  test("RunJob runs a queued job, and leaves it alone after that", async () => {
    const { deps, post, books, notices } = await openLedger();
    await post("/transfer-jobs", toSavings);

    await RunJob.with(deps).call({ jobId: 1 });
    await RunJob.with(deps).call({ jobId: 1 });

    expect(books()).toEqual(TRANSFERRED);
    expect(notices).toEqual(BOTH_NOTICES);
  });

  test("a caller's rollback undoes a job, its transfer and its notices", async () => {
    const { deps, get, post, books, notices, early } = await openLedger();
    await post("/transfer-jobs", toSavings);

    await inAStage(deps, async ({ fail }) => {
      await RunJob.with(deps).callOrThrow({ jobId: 1 });
      fail(CHANGED_MIND);
    });

    expect((await get("/transfer-jobs/1")).body).toEqual({ status: "queued" });
    expect(books()).toEqual(UNTOUCHED);
    expect([...early, ...notices]).toEqual([]);
  });
});
