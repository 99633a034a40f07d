import { type Log, LoggingStore, type Timer, TimingStore, ValidatingStore } from "./layers.ts";
import type { Store } from "./store.ts";

export type { LogEntry } from "./layers.ts";
export { StoreWrapper } from "./store-wrapper.ts";
export type { Log, Store, Timer };
export { LoggingStore, TimingStore, ValidatingStore };

/** The cloud storage that documents are kept in. */
export interface Bucket {
  put(key: string, text: string): Promise<void>;
  get(key: string): Promise<string | undefined>;
  delete(key: string): Promise<void>;
}

export interface Flags {
  readonly validate?: boolean;
  readonly log?: Log;
  readonly timer?: Timer;
}

export class BucketStore implements Store {
  readonly #bucket: Bucket;
  readonly #flags: Flags;

  constructor(bucket: Bucket, flags: Flags) {
    this.#bucket = bucket;
    this.#flags = flags;
  }

  async save(id: string, text: string): Promise<void> {
    const { timer } = this.#flags;
    const start = timer ? timer.now() : 0;
    try {
      await this.#bucket.put(keyOf(id), text);
    } finally {
      if (timer) timer.record(timer.now() - start);
    }
  }

  load(id: string): Promise<string | undefined> {
    return this.#bucket.get(keyOf(id));
  }

  remove(id: string): Promise<void> {
    return this.#bucket.delete(keyOf(id));
  }
}

/** The order that the flags always meant, from the inside out. */
export function createStore(bucket: Bucket, flags: Flags = {}): Store {
  const { validate, log } = flags;
  let store: Store = new BucketStore(bucket, flags);
  if (log) store = new LoggingStore(store, log);
  if (validate) store = new ValidatingStore(store);
  return store;
}

function keyOf(id: string): string {
  return `docs/${encodeURIComponent(id)}.md`;
}
