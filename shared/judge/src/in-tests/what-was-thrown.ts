// A failed `toThrow` has the test's stack, and only the message of the error that came. That error
// has the learner's line and the rest of the cause.

const MATCHERS = ["toThrow", "toThrowError", "toBeInstanceOf", "toMatchObject"];

/** Has these matchers on chai's `Assertion.prototype` give the error that they saw as `cause`. */
export function keepWhatWasThrown(prototype: object): void {
  for (const name of MATCHERS) {
    const match: unknown = Reflect.get(prototype, name);
    if (typeof match !== "function") continue;
    Reflect.set(prototype, name, function (this: object, ...args: unknown[]): unknown {
      // After `rejects`, the subject is the error itself.
      const subject: unknown = Reflect.get(this, "_obj");
      let seen = subject;
      const watched = () => {
        try {
          if (typeof subject === "function") Reflect.apply(subject, undefined, []);
        } catch (error) {
          seen = error;
          throw error;
        }
      };
      if (typeof subject === "function" && name.startsWith("toThrow")) {
        Reflect.set(this, "_obj", watched);
      }
      try {
        const result: unknown = Reflect.apply(match, this, args);
        return result;
      } catch (error) {
        if (error instanceof Error && seen instanceof Error && seen !== error) error.cause = seen;
        throw error;
      } finally {
        Reflect.set(this, "_obj", subject);
      }
    });
  }
}
