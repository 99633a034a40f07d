import type { WorkerPool } from "./worker-pool.ts";

/** Batch: results in the order of the jobs. A failure drops the jobs still waiting. */
export async function runBatch<Job, Result>(
  pool: WorkerPool<(job: Job) => Promise<Result>>,
  jobs: readonly Job[],
): Promise<Result[]> {
  const batch = new AbortController();

  const runOne = (job: Job) =>
    pool.run(async (worker) => {
      try {
        return await worker(job);
      } catch (error) {
        batch.abort(error); // Before the worker is released, or it would start the next job.
        throw error;
      }
    }, batch.signal);

  return Promise.all(jobs.map(runOne));
}
