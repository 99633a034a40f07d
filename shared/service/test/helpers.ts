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

export async function pauses(count) {
  for (let done = 0; done < count; done++) await pause();
}

export const never = () => new Promise(() => {});

/** A promise that the test resolves by calling `open`. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { opened, open };
}

export const sorted = (texts) => texts.toSorted((a, b) => a.localeCompare(b));
