import { setImmediate } from "node:timers/promises";
import { expect } from "vitest";

/** Lets everything else that is ready run first. */
export const pause = () => setImmediate();

/** What a promise rejects with. Fails the test if it resolves. */
export const rejectionOf = (promise) =>
  promise.then(
    (value) => expect.unreachable(`Resolved to ${JSON.stringify(value)}`),
    (error) => error,
  );
