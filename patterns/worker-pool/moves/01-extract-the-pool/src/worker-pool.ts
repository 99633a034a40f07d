/** Pool: chooses a worker for each task. */
export class WorkerPool<Worker extends object> {
  readonly #workers: readonly Worker[];
  #turns = 0;

  constructor(workers: readonly Worker[]) {
    this.#workers = workers;
  }

  async run<Result>(task: (worker: Worker) => Promise<Result>) {
    const worker = this.#workers[this.#turns++ % this.#workers.length];
    if (!worker) throw new RangeError("A pool needs at least one worker.");
    return task(worker);
  }
}
