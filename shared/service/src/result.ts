import type { ServiceFailure } from "./errors.ts";
import type { Failure } from "./vocabulary.ts";

export type Result<Value> = Succeeded<Value> | Failed<Value>;

type FailureCallback = (error: Failure) => void;
type OnFailure = [callback: FailureCallback] | [type: string, callback: FailureCallback];

export class Succeeded<Value> {
  readonly ok = true;
  readonly value: Value;

  constructor(value: Value) {
    this.value = value;
  }

  onSuccess(callback: (value: Value) => void): Result<Value> {
    callback(this.value);
    return this;
  }

  onFailure(..._args: OnFailure): Result<Value> {
    return this;
  }

  orThrow(): Value {
    return this.value;
  }
}

export class Failed<Value> {
  readonly ok = false;
  readonly error: Failure;
  readonly #exception: ServiceFailure;

  constructor(exception: ServiceFailure) {
    this.error = { type: exception.type, message: exception.message, meta: exception.meta };
    this.#exception = exception;
  }

  onSuccess(_callback: (value: Value) => void): Result<Value> {
    return this;
  }

  onFailure(...args: OnFailure): Result<Value> {
    if (args.length === 1) args[0](this.error);
    else if (args[0] === this.error.type) args[1](this.error);
    return this;
  }

  orThrow(): never {
    throw this.#exception;
  }
}
