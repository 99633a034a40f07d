import type { WorkerPool } from "./worker-pool.ts";

/** Batch: results in the order of the jobs. */
export async function runBatch<Job, Result>(
  pool: WorkerPool<(job: Job) => Promise<Result>>,
  jobs: readonly Job[],
): Promise<Result[]> {
  const runOne = (job: Job) => pool.run((worker) => worker(job));

  return Promise.all(jobs.map(runOne));
}
