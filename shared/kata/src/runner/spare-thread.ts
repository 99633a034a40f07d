import { type PoolOptions, type PoolRunnerInitializer, ThreadsPoolWorker } from "vitest/node";

/**
 * Each run gets a new thread, so nothing that one run did to globals or modules reaches the next.
 * Starting that thread is most of a run's cost, so it is done while the learner is still typing.
 */
export function spareThreadPool() {
  let lastOptions: PoolOptions | undefined;
  let spare: SpareThread | undefined;

  const pool: PoolRunnerInitializer = {
    name: "threads-with-spare",
    createPoolWorker(options) {
      lastOptions = options;
      const thread = spare ?? new SpareThread(options);
      spare = undefined;
      return thread;
    },
  };

  function prepareSpare(): void {
    if (spare || !lastOptions) return;
    spare = new SpareThread(lastOptions);
    void spare.start();
  }

  return { pool, prepareSpare };
}

class SpareThread extends ThreadsPoolWorker {
  override readonly name = "threads-with-spare";
  #started: Promise<void> | undefined;

  override start(): Promise<void> {
    return (this.#started ??= super.start());
  }
}
