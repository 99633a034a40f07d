import { failure, type Result, success } from "../refactored/result.ts";

type Awaitable<T> = T | PromiseLike<T>;

/** A result that has not arrived yet. Chain more steps on it, or `await` it for the `Result`. */
export class AsyncResult<T, E> implements PromiseLike<Result<T, E>> {
  private readonly promise: Promise<Result<T, E>>;

  constructor(result: Awaitable<Result<T, E>>) {
    this.promise = Promise.resolve(result);
  }

  /** A step that throws or rejects is a bug, so the whole chain rejects. */
  andThen<U, F>(step: (value: T) => Awaitable<Result<U, F>>): AsyncResult<U, E | F> {
    return new AsyncResult(this.match<Result<U, E | F>>({ success: step, failure }));
  }

  map<U>(change: (value: T) => Awaitable<U>): AsyncResult<U, E> {
    return this.andThen(async (value) => success<U>(await change(value)));
  }

  match<R>(on: {
    success: (value: T) => Awaitable<R>;
    failure: (error: E) => Awaitable<R>;
  }): Promise<R> {
    return this.promise.then((result) => result.match(on));
  }

  // oxlint-disable-next-line unicorn/no-thenable -- this is what lets a caller `await` the chain.
  then<A = Result<T, E>, B = never>(
    onResult?: ((result: Result<T, E>) => Awaitable<A>) | null,
    onBug?: ((error: unknown) => Awaitable<B>) | null,
  ): Promise<A | B> {
    return this.promise.then(onResult, onBug);
  }
}

/** The border with code that rejects, or throws before it has returned its promise. */
export function attempt<T, E>(
  call: () => Awaitable<T>,
  toError: (cause: unknown) => E,
): AsyncResult<T, E> {
  const answer = new Promise<T>((resolve) => resolve(call()));
  return new AsyncResult<T, E>(answer.then(success, (cause) => failure(toError(cause))));
}
