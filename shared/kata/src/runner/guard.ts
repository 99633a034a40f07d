// Runs on the test thread before each test file, and so before the learner's code.
import { writeSync } from "node:fs";
import { afterEach, beforeEach, chai, expect } from "vitest";
import { PROGRESS_CHANNEL } from "./protocol.ts";

// A thread's output normally queues until the thread is idle, which an endless loop never is.
for (const stream of [process.stdout, process.stderr]) {
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    writeSync(1, Buffer.from(chunk));
    const done = rest.at(-1);
    if (typeof done === "function") Reflect.apply(done, undefined, []);
    return true;
  };
}

const progress = new BroadcastChannel(PROGRESS_CHANNEL);
beforeEach(({ task }) => progress.postMessage(task.name));

const methodsNow = () => Object.getOwnPropertyDescriptors(chai.Assertion.prototype);
// vitest installs these two again whenever a test asks for an `expect` of its own.
const { toSatisfy: _toSatisfy, toBeOneOf: _toBeOneOf, ...original } = methodsNow();
const mustFail = [() => expect(1).toBe(2), () => expect({ a: 1 }).toEqual({ a: 2 })];

afterEach(() => {
  const current = methodsNow();
  const isReplaced = Object.entries(original).some(
    ([name, { value }]) => current[name]?.value !== value,
  );
  if (isReplaced || !mustFail.every(throws)) {
    throw new Error("The code has changed how tests compare values. Leave `expect` as it is.");
  }
});

function throws(assertion: () => void): boolean {
  try {
    assertion();
    return false;
  } catch {
    return true;
  }
}
