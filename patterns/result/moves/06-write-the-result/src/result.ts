type Outcome<T, E> = { ok: true; value: T } | { ok: false; error: E };

/** Result: a value or an error. The only way to either is to say what happens for both. */
export class Result<T, E> {
  // Not `#outcome`: a log would show nothing, and any two results would be deeply equal.
  private readonly outcome: Outcome<T, E>;

  constructor(outcome: Outcome<T, E>) {
    this.outcome = outcome;
  }

  match<R>(on: { success: (value: T) => R; failure: (error: E) => R }): R {
    const outcome = this.outcome;
    return outcome.ok ? on.success(outcome.value) : on.failure(outcome.error);
  }
}

export function success<T>(value: T): Result<T, never> {
  return new Result<T, never>({ ok: true, value });
}

export function failure<E>(error: E): Result<never, E> {
  return new Result<never, E>({ ok: false, error });
}
