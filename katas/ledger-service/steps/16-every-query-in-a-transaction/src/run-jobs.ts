import type { Deps } from "./deps.ts";
import { holdNotices } from "./hold-notices.ts";
import { claimJob, failJob, queuedJobIds } from "./job-store.ts";
import { query } from "./query.ts";
import { transaction } from "./transaction.ts";
import { transfer } from "./transfer.ts";

/** A job that throws is rolled back to queued, and the next run tries it again. */
export async function runJobs(deps: Deps) {
  for (const jobId of await query(deps.db, queuedJobIds)) {
    try {
      holdNotices(deps, (held) => transaction(deps.db, () => runJob(held, jobId)));
    } catch (error) {
      deps.reportError(error);
    }
    // SQLite is synchronous, so without this no request is answered until the queue is empty.
    await new Promise((resolve) => setImmediate(resolve));
  }
}

function runJob(deps: Deps, jobId: number) {
  const job = claimJob(deps.db, jobId);
  if (!job) return;
  const result = transfer(deps, job.userId, JSON.parse(job.payload));
  if (!result.ok) failJob(deps.db, jobId, result.error);
}
