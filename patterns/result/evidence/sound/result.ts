export interface Result<T, E> {
  match<A, B>(cases: { success: (value: T) => A; failure: (error: E) => B }): A | B;
  andThen<U, F>(step: (value: T) => Result<U, F>): Result<U, E | F>;
}

export function success<T>(value: T): Result<T, never> {
  return { match: (cases) => cases.success(value), andThen: (step) => step(value) };
}

export function failure<E>(error: E): Result<never, E> {
  return { match: (cases) => cases.failure(error), andThen: () => failure(error) };
}
