import { z } from "zod";

/** Passes on what a rule returned. A promise would count as true, or become the value. */
export function synchronous<T>(returned: T | Promise<T>): T {
  if (!(returned instanceof Promise)) return returned;
  // Nobody will await it, and its rejection must not end the process.
  returned.catch(() => {});
  throw new z.core.$ZodAsyncError();
}

/** By name, since zod's CommonJS and ES module builds each have a class of their own. */
export function isAsyncRuleError(error: unknown): boolean {
  return error instanceof Error && error.constructor.name === z.core.$ZodAsyncError.name;
}
