export interface Clock {
  /** Milliseconds since some fixed moment. */
  now(): number;
  /** Calls back once, after `ms`. Returns a function that cancels the call. */
  schedule(ms: number, callback: () => void): () => void;
}
