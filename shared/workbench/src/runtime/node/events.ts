// The `events` package, and `on`, which Node has added since.
import EventEmitter from "events/events.js";

/** Each emission's arguments, until the loop is left or the emitter reports an error. */
function on(emitter: EventEmitter, name: string | symbol, options: { signal?: AbortSignal } = {}) {
  const waiting: unknown[][] = [];
  let failure: { error: unknown } | undefined;
  let wake = () => {};
  const listener = (...args: unknown[]) => {
    waiting.push(args);
    wake();
  };
  const fail = (error: unknown) => {
    failure ??= { error };
    wake();
  };
  // Listening begins now, and not at the first turn of the loop.
  emitter.on(name, listener).on("error", fail);
  options.signal?.throwIfAborted();
  options.signal?.addEventListener("abort", () => fail(options.signal?.reason));

  return (async function* () {
    try {
      for (;;) {
        const args = waiting.shift();
        if (args) yield args;
        else if (failure) throw failure.error;
        else await new Promise<void>((resolve) => (wake = resolve));
      }
    } finally {
      emitter.off(name, listener).off("error", fail);
    }
  })();
}

export default Object.assign(EventEmitter, { on });
