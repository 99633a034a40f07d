/** A bucket whose writes take 7 ms by its timer, and fail once `bucket.outage` is set. */
export function setUp() {
  let time = 1000;
  const [files, logged, timings] = [new Map(), [], []];
  const bucket = {
    outage: undefined,
    async put(key, text) {
      await Promise.resolve();
      time += 7;
      if (bucket.outage) throw bucket.outage;
      files.set(key, text);
    },
    get: async (key) => files.get(key),
    delete: async (key) => void files.delete(key),
  };
  const log = (entry) => void logged.push(entry);
  const timer = { now: () => time, record: (ms) => void timings.push(ms) };
  return { bucket, files, log, logged, timer, timings };
}

/** Another team's store. Its methods are on its prototype, and need their `this`. */
export class DraftStore {
  #drafts = new Map();

  async save(id, text) {
    this.#drafts.set(id, text);
  }
  async load(id) {
    return this.#drafts.get(id);
  }
  async remove(id) {
    this.#drafts.delete(id);
  }
}
