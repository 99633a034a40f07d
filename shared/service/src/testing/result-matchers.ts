import type { MatcherState } from "vitest";
import type { Class } from "../definition.ts";
import { Failed, type Result, Succeeded } from "../result.ts";
import type { Failure } from "../vocabulary.ts";
import { difference, refuseUnknownOptions, show, verdict } from "./verdict.ts";

export interface ExpectedFailure extends Partial<Failure> {
  /** The class that `callOrThrow` would throw, or one of its parents. */
  readonly class?: Class;
}

export function toSucceed(this: MatcherState, received: unknown, outputs: object = {}) {
  const result = asResult(received);
  const differences = result.ok
    ? compare(this, result.value, outputs)
    : [`it failed with ${show(result.error)}`];
  return verdict("the call", `succeed${including(outputs)}`, differences);
}

export function toFail(this: MatcherState, received: unknown, expected: ExpectedFailure = {}) {
  refuseUnknownOptions(expected, ["class", "type", "message", "meta"]);
  const result = asResult(received);
  const { class: errorClass, ...details } = expected;
  const differences = result.ok
    ? [`it succeeded with ${show(result.value)}`]
    : [...compareClass(result, errorClass), ...compare(this, result.error, details)];
  return verdict("the call", `fail${including(expected)}`, differences);
}

/** Throws rather than fails: under `.not`, a forgotten `await` would pass. */
function asResult(received: unknown): Result<object> {
  if (received instanceof Succeeded || received instanceof Failed) return received;
  throw new TypeError(`Expected the awaited result of call(), got ${show(received)}.`);
}

function including(expected: object): string {
  return Object.keys(expected).length > 0 ? ` with ${show(expected)}` : "";
}

/** As `toMatchObject` does: an object need only have the expected keys, at any depth. */
function compare({ equals, utils, customTesters }: MatcherState, actual: object, expected: object) {
  const testers = [...customTesters, utils.iterableEquality, utils.subsetEquality];
  const values = new Map<string, unknown>(Object.entries(actual));
  return Object.entries(expected)
    .filter(([key, value]) => !equals(values.get(key), value, testers))
    .map(([key, value]) => difference(key, value, values.get(key)));
}

function compareClass(result: Failed<object>, errorClass: Class | undefined): string[] {
  try {
    return result.orThrow();
  } catch (error) {
    if (!errorClass || error instanceof errorClass) return [];
    return [`class: expected ${errorClass.name}, got ${String(error)}`];
  }
}
