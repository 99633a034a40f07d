import { type Bucket, BucketStore } from "./bucket-store.ts";
import { type Log, LoggingStore, type Timer, TimingStore, ValidatingStore } from "./layers.ts";
import type { Store } from "./store.ts";

export type { LogEntry } from "./layers.ts";
export { StoreWrapper } from "./store-wrapper.ts";
export type { Bucket, Log, Store, Timer };
export { BucketStore, LoggingStore, TimingStore, ValidatingStore };

export interface Flags {
  readonly validate?: boolean;
  readonly log?: Log;
  readonly timer?: Timer;
}

/** The order that the flags always meant, from the inside out. */
export function createStore(bucket: Bucket, { validate, log, timer }: Flags = {}): Store {
  let store: Store = new BucketStore(bucket);
  if (timer) store = new TimingStore(store, timer);
  if (log) store = new LoggingStore(store, log);
  if (validate) store = new ValidatingStore(store);
  return store;
}
