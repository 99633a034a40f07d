// Runs where the tests do, before each test file, and so before the learner's code.
import type * as Vitest from "vitest";
import { LIMITS } from "../runner.ts";
import { reportPlainValues } from "./plain-values.ts";
import { Recorder } from "./recorder.ts";
import { keepWhatWasThrown } from "./what-was-thrown.ts";

export { noteSql } from "./sql.ts";

export function prepareTests(
  vitest: Pick<typeof Vitest, "afterEach" | "chai" | "expect">,
  seconds: number = LIMITS.seconds,
): void {
  const { afterEach, chai, expect } = vitest;
  const found: unknown = Reflect.get(globalThis, "__kata");
  const recorder = found instanceof Recorder ? found : new Recorder();
  if (recorder !== found) {
    Reflect.set(globalThis, "__kata", recorder);
    reportPlainValues(chai.Assertion.prototype);
    keepWhatWasThrown(chai.Assertion.prototype);
  }
  recorder.patienceMs = seconds * 300;
  // Left to itself, chai cuts a message short just where its cause begins.
  chai.config.truncateThreshold = 0;

  const methodsNow = () => Object.getOwnPropertyDescriptors(chai.Assertion.prototype);
  // vitest installs these two again whenever a test asks for an `expect` of its own.
  const { toSatisfy: _toSatisfy, toBeOneOf: _toBeOneOf, ...original } = methodsNow();
  const mustFail = [() => expect(1).toBe(2), () => expect({ a: 1 }).toEqual({ a: 2 })];

  afterEach(({ task }) => {
    recorder.hasFailedTest ||= task.result?.state === "fail";
    const current = methodsNow();
    const isReplaced = Object.entries(original).some(
      ([name, { value }]) => current[name]?.value !== value,
    );
    if (isReplaced || !mustFail.every(throws)) {
      throw new Error("The code has changed how tests compare values. Leave `expect` as it is.");
    }
  });
}

function throws(assertion: () => void): boolean {
  try {
    assertion();
    return false;
  } catch {
    return true;
  }
}
