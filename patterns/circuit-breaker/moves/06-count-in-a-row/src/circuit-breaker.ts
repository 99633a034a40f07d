export class CircuitOpenError extends Error {
  override readonly name = "CircuitOpenError";

  constructor() {
    super("The service keeps failing, so it was not called. Try again later.");
  }
}

export interface BreakerOptions {
  readonly failuresToOpen: number;
  /** False for an error that shows the service to be alive, such as a refusal. */
  readonly isFailure: (error: unknown) => boolean;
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
    let failed = true;
    try {
      const result = await call();
      failed = false;
      return result;
    } catch (error) {
      failed = this.#isFailure(error);
      throw error;
    } finally {
      this.#failures = failed ? this.#failures + 1 : 0;
    }
  }

  #isFailure(error: unknown): boolean {
    try {
      return this.#options.isFailure(error);
    } catch (bug) {
      throw new AggregateError([error, bug], "The call failed, and then isFailure threw.");
    }
  }
}
