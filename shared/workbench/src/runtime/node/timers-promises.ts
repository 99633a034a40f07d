import * as timers from "node:timers";

interface Options {
  readonly signal?: AbortSignal;
}

class AbortError extends Error {
  override readonly name = "AbortError";
  readonly code = "ABORT_ERR";

  constructor(cause: unknown) {
    super("The operation was aborted", { cause });
  }
}

/** `start` returns a way to cancel what it started. */
function wait<Value>(start: (done: () => void) => () => void, value: Value, { signal }: Options) {
  return new Promise<Value>((resolve, reject) => {
    if (signal?.aborted) throw new AbortError(signal.reason);
    const abort = () => {
      cancel();
      reject(new AbortError(signal?.reason));
    };
    const cancel = start(() => {
      signal?.removeEventListener("abort", abort);
      resolve(value);
    });
    signal?.addEventListener("abort", abort, { once: true });
  });
}

export function setTimeout<Value>(ms?: number, value?: Value, options: Options = {}) {
  const start = (done: () => void) => {
    const timer = timers.setTimeout(done, ms);
    return () => timers.clearTimeout(timer);
  };
  return wait(start, value, options);
}

export function setImmediate<Value>(value?: Value, options: Options = {}) {
  const start = (done: () => void) => {
    const immediate = timers.setImmediate(done);
    return () => timers.clearImmediate(immediate);
  };
  return wait(start, value, options);
}

export async function* setInterval<Value>(ms?: number, value?: Value, options: Options = {}) {
  for (;;) yield await setTimeout(ms, value, options);
}

export const scheduler = {
  wait: (ms: number, options?: Options) => setTimeout(ms, undefined, options),
  yield: () => setImmediate(),
};
