import { baseService, inTransaction } from "./base-service.ts";
import type { Deps } from "./deps.ts";
import { id } from "./entry-form.ts";
import { claimJob, failJob, queuedJobIds } from "./job-store.ts";
import { query } from "./query.ts";
import { transfer } from "./transfer.ts";

/** A job that throws is rolled back to queued, and the next run tries it again. */
export async function runJobs(deps: Deps) {
  for (const jobId of await query(deps.db, queuedJobIds)) {
    try {
      await RunJob.with(deps).callOrThrow({ jobId });
    } catch (error) {
      deps.reportError(error);
    }
    // SQLite is synchronous, so without this no request is answered until the queue is empty.
    await new Promise((resolve) => setImmediate(resolve));
  }
}

export const RunJob = baseService
  .extend("RunJob")
  .inputs({ jobId: id })
  .stage(inTransaction, (stage) =>
    stage.step("run", async ({ inputs: { jobId }, deps }) => {
      const job = claimJob(deps.db, jobId);
      if (!job) return;
      const result = await transfer(deps, job.userId, JSON.parse(job.payload));
      if (!result.ok) failJob(deps.db, jobId, result.error);
    }),
  );
