// Carries a context along a chain of calls, which Node does with help from its engine.

export type Context = ReadonlyMap<object, object>;

const NONE: Context = new Map();
const enqueue = queueMicrotask.bind(globalThis);
// oxlint-disable-next-line typescript/unbound-method -- it is always given its promise
const { then } = Promise.prototype;

let current = NONE;
/** Following a context costs each `await` a turn, so it begins only when one is first set. */
let isFollowed = false;

export function currentContext(): Context {
  return current;
}

/** Lasts until the code that is running returns to the event loop, or to `within`. */
export function enter(context: Context): void {
  if (!isFollowed) follow();
  current = context;
}

export function within<Result>(context: Context, work: () => Result): Result {
  const outer = current;
  current = context;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** The same function, to run later in the context of now. */
export function bound<Args extends unknown[], Result>(callback: (...args: Args) => Result) {
  const context = current;
  return function (this: unknown, ...args: Args): Result {
    return within(context, () => callback.apply(this, args));
  };
}

/**
 * Compiled code awaits this in the place of `value`. The engine resumes an `await` without calling
 * `then`, so the context is put back in the microtask before, and cleared in the one after.
 */
export function acrossAwait(value: unknown): unknown {
  if (!isFollowed) return value;
  const context = current;
  return new Promise((resolve, reject) => {
    const resume = (settle: (outcome: unknown) => void) => (outcome: unknown) => {
      enqueue(() => (current = context));
      settle(outcome);
      enqueue(() => (current = NONE));
    };
    void then.call(Promise.resolve(value), resume(resolve), resume(reject));
  });
}

/** The same for each turn of a `for await`. */
export function acrossForAwait(source: AsyncIterable<unknown> | Iterable<unknown>): unknown {
  if (!isFollowed) return source;
  const iterator = isAsync(source)
    ? source[Symbol.asyncIterator]()
    : (async function* () {
        yield* source;
      })();
  const followed = {
    next: () => acrossAwait(iterator.next()),
    return: () => acrossAwait(iterator.return?.() ?? { done: true }),
  };
  return { [Symbol.asyncIterator]: () => followed };
}

function isAsync(source: object): source is AsyncIterable<unknown> {
  return Symbol.asyncIterator in Object(source);
}

function follow(): void {
  isFollowed = true;
  const keep = (handler?: ((outcome: unknown) => unknown) | null) =>
    typeof handler === "function" ? bound(handler) : handler;
  // oxlint-disable-next-line unicorn/no-thenable -- it is the promise's own
  Reflect.set(
    Promise.prototype,
    "then",
    function (this: unknown, ...given: Parameters<typeof then>) {
      return then.call(this, keep(given[0]), keep(given[1]));
    },
  );
  globalThis.queueMicrotask = (callback) => enqueue(bound(callback));
}
