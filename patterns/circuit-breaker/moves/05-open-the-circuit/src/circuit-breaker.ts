export class CircuitOpenError extends Error {
  override readonly name = "CircuitOpenError";

  constructor() {
    super("The service keeps failing, so it was not called. Try again later.");
  }
}

export interface BreakerOptions {
  readonly failuresToOpen: number;
}

/** Breaker: remembers how calls to one service went, and stops making them when it is down. */
export class CircuitBreaker {
  readonly #options: BreakerOptions;
  #failures = 0;

  constructor(options: BreakerOptions) {
    this.#options = options;
  }

  async run<T>(call: () => Promise<T>): Promise<T> {
    if (this.#failures >= this.#options.failuresToOpen) throw new CircuitOpenError();
    try {
      return await call();
    } catch (error) {
      this.#failures += 1;
      throw error;
    }
  }
}
