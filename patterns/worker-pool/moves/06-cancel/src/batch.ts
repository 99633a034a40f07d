import type { WorkerPool } from "./worker-pool.ts";

/** Batch: results in the order of the jobs. A failure or an abort drops the jobs still waiting. */
export async function runBatch<Job, Result>(
  pool: WorkerPool<(job: Job) => Promise<Result>>,
  jobs: readonly Job[],
  signal?: AbortSignal,
): Promise<Result[]> {
  signal?.throwIfAborted();
  const batch = new AbortController();
  const cancel = () => batch.abort(signal?.reason);
  signal?.addEventListener("abort", cancel);

  const runOne = (job: Job) =>
    pool.run(async (worker) => {
      try {
        return await worker(job);
      } catch (error) {
        batch.abort(error); // Before the worker is released, or it would start the next job.
        throw error;
      }
    }, batch.signal);

  try {
    return await Promise.all(jobs.map(runOne));
  } finally {
    signal?.removeEventListener("abort", cancel);
  }
}
