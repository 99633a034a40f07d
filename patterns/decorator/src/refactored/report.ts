/**
 * Calls a log or a timer. They only watch a save, so one that throws or rejects must not turn a
 * stored document into a failure, or hide the bucket's own error.
 */
export function report(tell: () => unknown): void {
  new Promise((resolve) => resolve(tell())).catch((error: unknown) => {
    // The log may be the thing that is broken, so the console is the last resort.
    console.error("Could not log or time a save.", error);
  });
}
