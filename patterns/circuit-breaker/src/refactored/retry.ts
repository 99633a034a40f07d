import type { Clock } from "./clock.ts";

export interface RetryOptions {
  /** The pause before each further attempt. */
  readonly waitsMs: readonly number[];
  readonly shouldRetry: (error: unknown) => boolean;
  readonly clock: Clock;
}

/** Retry: rides out a short fault. Only for calls that are safe to repeat. */
export async function retry<T>(options: RetryOptions, call: () => Promise<T>): Promise<T> {
  for (const ms of options.waitsMs) {
    try {
      return await call();
    } catch (error) {
      if (!options.shouldRetry(error)) throw error;
    }
    await new Promise<void>((resolve) => options.clock.schedule(ms, resolve));
  }
  return call();
}
