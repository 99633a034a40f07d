import type { FailureType } from "./failure-type.ts";

/** Something that a caller should expect. A program reads `type`, and a person `message`. */
export interface Failure {
  readonly type: FailureType;
  readonly message: string;
}

export type Result<Value> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly error: Failure };

export function succeed<Value>(value: Value): Result<Value> {
  return { ok: true, value };
}

export function fail(type: FailureType, message: string): Result<never> {
  return { ok: false, error: { type, message } };
}
