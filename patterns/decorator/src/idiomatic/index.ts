import type { Log, Store, Timer } from "../refactored/index.ts";

// Not `{ ...inner, save }`: that compiles, but a spread leaves a class's methods behind.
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
      log({ id, outcome: "failed", error });
      throw error;
    }
    log({ id, outcome: "saved" });
  });
}

export function withTiming(inner: Store, timer: Timer): Store {
  return withSave(inner, async (id, text) => {
    const start = timer.now();
    try {
      await inner.save(id, text);
    } finally {
      timer.record(timer.now() - start);
    }
  });
}
