import { Queue } from "./queue.ts";

/** Pool: lends each worker to one task at a time. Tasks that find none idle wait in a queue. */
export class WorkerPool<Worker extends object> {
  readonly #idle: Worker[];
  readonly #queue = new Queue<(worker: Worker) => void>();

  constructor(workers: readonly Worker[]) {
    if (workers.length === 0) throw new RangeError("A pool needs at least one worker.");
    this.#idle = [...workers];
  }

  async run<Result>(task: (worker: Worker) => Promise<Result>) {
    const worker = this.#idle.shift() ?? (await new Promise<Worker>((go) => this.#queue.push(go)));
    try {
      return await task(worker);
    } finally {
      this.#release(worker);
    }
  }

  #release(worker: Worker): void {
    // Straight to the next in line, so that a newcomer cannot take the worker first.
    const next = this.#queue.shift();
    if (next) next(worker);
    else this.#idle.push(worker);
  }
}
