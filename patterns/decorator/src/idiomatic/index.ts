import { BucketStore } from "../refactored/index.ts";
import type { Bucket, Flags, Log, Store, Timer } from "../refactored/index.ts";
import { report } from "../refactored/report.ts";

// Not `{ ...inner, save }`: that compiles, but a spread does not copy a class's methods.
function withSave(inner: Store, save: Store["save"]): Store {
  return { save, load: (id) => inner.load(id), remove: (id) => inner.remove(id) };
}

export function withValidation(inner: Store): Store {
  return withSave(inner, async (id, text) => {
    if (text.trim() === "") throw new Error(`Document ${id} is blank.`);
    await inner.save(id, text);
  });
}

export function withLogging(inner: Store, log: Log): Store {
  return withSave(inner, async (id, text) => {
    try {
      await inner.save(id, text);
    } catch (error) {
      report(() => log({ id, outcome: "failed", error }));
      throw error;
    }
    report(() => log({ id, outcome: "saved" }));
  });
}

export function withTiming(inner: Store, timer: Timer): Store {
  return withSave(inner, async (id, text) => {
    const start = timer.now();
    try {
      await inner.save(id, text);
    } finally {
      report(() => timer.record(timer.now() - start));
    }
  });
}

export function createStore(bucket: Bucket, { validate, log, timer }: Flags = {}): Store {
  let store: Store = new BucketStore(bucket);
  if (timer) store = withTiming(store, timer);
  if (log) store = withLogging(store, log);
  return validate ? withValidation(store) : store;
}
