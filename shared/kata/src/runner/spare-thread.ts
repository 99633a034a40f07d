import { Worker } from "node:worker_threads";
import type { PoolRunnerInitializer, PoolWorker } from "vitest/node";

const NAME = "threads-with-spare";

export interface ThreadPool {
  readonly pool: PoolRunnerInitializer;
  readonly prepareSpare: () => void;
  /** The thread of the latest run. */
  readonly current: () => Worker | undefined;
}

/**
 * Each run gets a new thread, so nothing that one run did to globals or modules reaches the next.
 * Starting that thread is most of a run's cost, so the first starts while vitest is loading, and
 * each later one while the learner is still typing.
 */
export function spareThreadPool(entry: string): ThreadPool {
  let spare: Worker | undefined = startThread(entry);
  let current: Worker | undefined;
  return {
    pool: {
      name: NAME,
      createPoolWorker() {
        current = spare ?? startThread(entry);
        spare = undefined;
        return asPoolWorker(current);
      },
    },
    current: () => current,
    prepareSpare() {
      spare ??= startThread(entry);
    },
  };
}

function startThread(entry: string): Worker {
  // What vitest gives a thread of its own pool.
  return new Worker(entry, {
    execArgv: ["--experimental-import-meta-resolve", "--no-warnings"],
    env: { ...process.env, TEST: "true", VITEST: "true" },
  });
}

function asPoolWorker(thread: Worker): PoolWorker {
  return {
    name: NAME,
    on: (event, callback) => void thread.on(event, callback),
    off: (event, callback) => void thread.off(event, callback),
    send: (message) => thread.postMessage(message),
    deserialize: (data) => data,
    start: async () => {},
    async stop() {
      await thread.terminate();
    },
  };
}
