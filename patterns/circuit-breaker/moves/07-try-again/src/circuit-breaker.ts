import type { Clock } from "./clock.ts";

export class CircuitOpenError extends Error {
  override readonly name = "CircuitOpenError";

  constructor() {
    super("The service keeps failing, so it was not called. Try again later.");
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

  constructor(options: BreakerOptions) {
    this.#options = options;
  }

  /** `call` must time out: a trial that never ends would block every later call. */
  async run<T>(call: () => Promise<T>): Promise<T> {
    this.#admit();
    let failed = true;
    try {
      const result = await call();
      failed = false;
      return result;
    } catch (error) {
      failed = this.#isFailure(error);
      throw error;
    } finally {
      // Even if `isFailure` throws: a trial that is never recorded leaves the circuit half-open.
      this.#record({ failed });
    }
  }

  #isFailure(error: unknown): boolean {
    try {
      return this.#options.isFailure(error);
    } catch (bug) {
      throw new AggregateError([error, bug], "The call failed, and then isFailure threw.");
    }
  }

  #admit(): void {
    if (this.#circuit.is === "open" && this.#options.clock.now() >= this.#circuit.until) {
      this.#circuit = { is: "half-open" };
    } else if (this.#circuit.is !== "closed") {
      throw new CircuitOpenError();
    }
  }

  #record({ failed }: { failed: boolean }): void {
    const { failuresToOpen, openForMs, clock } = this.#options;
    if (this.#circuit.is === "closed") {
      this.#circuit.failures = failed ? this.#circuit.failures + 1 : 0;
      if (this.#circuit.failures < failuresToOpen) return;
    }
    this.#circuit = failed
      ? { is: "open", until: clock.now() + openForMs }
      : { is: "closed", failures: 0 };
  }
}
