import type { Clock } from "./clock.ts";

export class CircuitOpenError extends Error {
  override readonly name = "CircuitOpenError";

  constructor(options?: ErrorOptions) {
    super("The service keeps failing, so it was not called. Try again later.", options);
  }
}

export interface BreakerOptions {
  readonly failuresToOpen: number;
  readonly openForMs: number;
  /** False for an error that shows the service to be alive, such as a refusal. */
  readonly isFailure: (error: unknown) => boolean;
  readonly clock: Clock;
}

type Circuit =
  | { readonly is: "closed"; failures: number }
  | { readonly is: "open"; readonly until: number }
  | { readonly is: "half-open" };

/** Breaker: remembers how calls to one service went, and stops making them when it is down. */
export class CircuitBreaker {
  readonly #options: BreakerOptions;
  #circuit: Circuit = { is: "closed", failures: 0 };
  /** Retries swallow the service's own errors, so a refusal may be the only place to see one. */
  #lastFailure: unknown;

  constructor(options: BreakerOptions) {
    checkOptions(options);
    this.#options = options;
  }

  /** `call` must time out: a trial that never ends would block every later call. */
  async run<T>(call: () => Promise<T>): Promise<T> {
    const began = this.#admit();
    let failed = true;
    try {
      const result = await call();
      failed = false;
      return result;
    } catch (error) {
      failed = this.#isFailure(error);
      if (failed) this.#lastFailure = error;
      throw error;
    } finally {
      // Even if `isFailure` throws: a trial that is never recorded leaves the circuit half-open.
      this.#record(began, { failed });
    }
  }

  #isFailure(error: unknown): boolean {
    try {
      return this.#options.isFailure(error);
    } catch (bug) {
      throw new AggregateError([error, bug], "The call failed, and then isFailure threw.");
    }
  }

  #admit(): Circuit {
    if (this.#circuit.is === "open" && this.#options.clock.now() >= this.#circuit.until) {
      this.#circuit = { is: "half-open" };
    } else if (this.#circuit.is !== "closed") {
      throw new CircuitOpenError({ cause: this.#lastFailure });
    }
    return this.#circuit;
  }

  #record(began: Circuit, { failed }: { failed: boolean }): void {
    // A slow call from before the circuit last moved says nothing about the service now.
    if (began !== this.#circuit) return;

    const { failuresToOpen, openForMs, clock } = this.#options;
    if (began.is === "closed") {
      began.failures = failed ? began.failures + 1 : 0;
      if (began.failures < failuresToOpen) return;
    }
    this.#circuit = failed
      ? { is: "open", until: clock.now() + openForMs }
      : { is: "closed", failures: 0 };
  }
}

function checkOptions({ failuresToOpen, openForMs }: BreakerOptions): void {
  for (const [name, value] of Object.entries({ failuresToOpen, openForMs })) {
    if (!Number.isSafeInteger(value) || value < 1) {
      throw new RangeError(`${name} must be a whole number from 1 up, not ${value}.`);
    }
  }
}
