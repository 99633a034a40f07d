import { Queue } from "./queue.ts";

interface Slot<Worker> {
  readonly worker: Worker;
  failuresInARow: number;
  rest?: Promise<unknown>;
}

/** Pool: lends each worker to one task at a time. Tasks that find none idle wait in a queue. */
export class WorkerPool<Worker extends object> {
  readonly #idle: Slot<Worker>[];
  readonly #queue = new Queue<(slot: Slot<Worker>) => void>();
  readonly #running = new Set<Promise<unknown>>();

  constructor(workers: readonly Worker[]) {
    if (workers.length === 0) throw new RangeError("A pool needs at least one worker.");
    this.#idle = workers.map((worker) => ({ worker, failuresInARow: 0 }));
  }

  async run<Result>(task: (worker: Worker) => Promise<Result>) {
    const slot =
      this.#idle.shift() ?? (await new Promise<Slot<Worker>>((go) => this.#queue.push(go)));
    try {
      return await this.#track(slot, task);
    } finally {
      void this.#release(slot);
    }
  }

  async #track<Result>(slot: Slot<Worker>, task: (worker: Worker) => Promise<Result>) {
    const running = new Promise<Result>((resolve) => resolve(task(slot.worker)));
    this.#running.add(running);
    try {
      const result = await running;
      slot.failuresInARow = 0;
      return result;
    } catch (error) {
      // A worker that fails at once is always free first, and would fail the whole queue.
      if (++slot.failuresInARow > 1) slot.rest = Promise.allSettled(this.#running);
      throw error;
    } finally {
      this.#running.delete(running);
    }
  }

  async #release(slot: Slot<Worker>): Promise<void> {
    if (slot.rest) await slot.rest;
    slot.rest = undefined;
    // Straight to the next in line, so that a newcomer cannot take the worker first.
    const next = this.#queue.shift();
    if (next) next(slot);
    else this.#idle.push(slot);
  }
}
