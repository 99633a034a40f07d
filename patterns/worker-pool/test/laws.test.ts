import { getEventListeners } from "node:events";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runBatch, WorkerPool } from "../src/refactored/index.ts";

test("in any finishing order, no worker has two jobs and each batch gets its own results", async () => {
  // A negative job fails.
  const batches = fc.array(fc.array(fc.integer({ min: -1, max: 9 }), { maxLength: 6 }), {
    maxLength: 4,
  });

  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.integer({ min: 1, max: 3 }),
      batches,
      async (scheduler, size, lists) => {
        let overlaps = 0;
        const workers = Array.from({ length: size }, () => {
          let busy = false;
          return async (job) => {
            if (busy) overlaps += 1;
            busy = true;
            await scheduler.schedule(Promise.resolve());
            busy = false;
            if (job < 0) throw new Error("bad job");
            return job * 10;
          };
        });
        const pool = new WorkerPool(workers);
        const outcomes = lists.map((jobs) => runBatch(pool, jobs).catch(() => "failed"));

        expect(await scheduler.waitFor(Promise.all(outcomes))).toEqual(
          lists.map((jobs) => (jobs.includes(-1) ? "failed" : jobs.map((job) => job * 10))),
        );
        expect(overlaps).toBe(0);
      },
    ),
    { seed: 1, numRuns: 50 },
  );
});

test("leaves no listener on a signal that outlives the batch", async () => {
  const { signal } = new AbortController();
  await runBatch(new WorkerPool([async (job) => job]), [1, 2], signal);

  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("gets a worker back from a task that throws before it returns a promise", async () => {
  const pool = new WorkerPool([{ id: 1 }]);
  const broken = pool.run(() => {
    throw new Error("bad task");
  });

  await expect(broken).rejects.toThrow("bad task");
  expect(await pool.run(async ({ id }) => id)).toBe(1);
});

test("says why an empty pool is refused", () => {
  expect(() => new WorkerPool([])).toThrow("at least one worker");
});
