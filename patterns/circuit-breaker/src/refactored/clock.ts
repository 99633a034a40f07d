export interface Clock {
  /** Milliseconds since some fixed moment. */
  now(): number;
  /** Calls back once, after `ms`. Returns a function that cancels the call. */
  schedule(ms: number, callback: () => void): () => void;
}

export const systemClock: Clock = {
  // Unlike Date.now, this does not jump when someone sets the machine's clock.
  now: () => performance.now(),
  schedule(ms, callback) {
    const timer = setTimeout(callback, ms);
    return () => clearTimeout(timer);
  },
};
