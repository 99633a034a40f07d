export interface RetryOptions {
  readonly attempts: number;
  readonly shouldRetry: (error: unknown) => boolean;
}

/** Retry: rides out a short fault. Only for calls that are safe to repeat. */
export async function retry<T>(options: RetryOptions, call: () => Promise<T>): Promise<T> {
  for (let attempt = 1; attempt < options.attempts; attempt += 1) {
    try {
      return await call();
    } catch (error) {
      if (!options.shouldRetry(error)) throw error;
    }
  }
  return call();
}
