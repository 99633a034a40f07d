import { ValidatingStore } from "./layers.ts";
import type { Store } from "./store.ts";

export { StoreWrapper } from "./store-wrapper.ts";
export type { Store };
export { ValidatingStore };

/** The cloud storage that documents are kept in. */
export interface Bucket {
  put(key: string, text: string): Promise<void>;
  get(key: string): Promise<string | undefined>;
  delete(key: string): Promise<void>;
}

export type LogEntry =
  | { readonly id: string; readonly outcome: "saved" }
  | { readonly id: string; readonly outcome: "failed"; readonly error: unknown };

export interface Timer {
  now(): number;
  record(ms: number): void;
}

export interface Flags {
  readonly validate?: boolean;
  readonly log?: (entry: LogEntry) => void;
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
    const { log, timer } = this.#flags;
    const start = timer ? timer.now() : 0;
    try {
      await this.#bucket.put(keyOf(id), text);
    } catch (error) {
      if (log) log({ id, outcome: "failed", error });
      throw error;
    } finally {
      if (timer) timer.record(timer.now() - start);
    }
    if (log) log({ id, outcome: "saved" });
  }

  load(id: string): Promise<string | undefined> {
    return this.#bucket.get(keyOf(id));
  }

  remove(id: string): Promise<void> {
    return this.#bucket.delete(keyOf(id));
  }
}

export function createStore(bucket: Bucket, flags: Flags = {}): Store {
  const { validate } = flags;
  let store: Store = new BucketStore(bucket, flags);
  if (validate) store = new ValidatingStore(store);
  return store;
}

function keyOf(id: string): string {
  return `docs/${encodeURIComponent(id)}.md`;
}
