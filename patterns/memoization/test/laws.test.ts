import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { memoize } from "../src/refactored/index.ts";

const settings = { seed: 1, numRuns: 200 };

// Few values, so that calls repeat, and chosen to look like one another.
const LOOK_ALIKES = [
  [0, "0", 0n, false, "", null, "null", undefined, NaN],
  ["a", "a,a", Symbol("a"), Symbol("a"), Symbol.for("a")],
  [{}, {}, [], () => 1, () => 1],
].flat();

test("computes exactly when a plain list of the latest maxSize distinct calls lacks the call", () => {
  const calls = fc.array(fc.array(fc.constantFrom(...LOOK_ALIKES), { maxLength: 2 }), {
    maxLength: 60,
    size: "max",
  });

  fc.assert(
    fc.property(calls, fc.integer({ min: 1, max: 12 }), (argLists, maxSize) => {
      let computed = 0;
      const placesOf = (args) =>
        args.map((arg) => LOOK_ALIKES.findIndex((v) => Object.is(v, arg))).join();
      const remembered = memoize(
        (...args) => {
          computed += 1;
          return placesOf(args);
        },
        { maxSize },
      );

      let latest = [];
      for (const args of argLists) {
        const answer = placesOf(args);
        const expected = computed + (latest.includes(answer) ? 0 : 1);
        latest = [answer, ...latest.filter((other) => other !== answer)].slice(0, maxSize);

        expect(remembered(...args)).toBe(answer);
        expect(computed).toBe(expected);
      }
    }),
    settings,
  );
});

test("gives each look-alike its own answer, and remembers it", () => {
  const identity = vi.fn((value) => value);
  const remembered = memoize(identity, { maxSize: 100 });

  for (const value of [...LOOK_ALIKES, ...LOOK_ALIKES]) expect(remembered(value)).toBe(value);
  expect(identity).toHaveBeenCalledTimes(LOOK_ALIKES.length);
});

test("keeps a newer answer when a promise that was already dropped rejects", async () => {
  let fail;
  const lookUp = vi.fn(async (id) => id);
  lookUp.mockReturnValueOnce(new Promise((_, reject) => (fail = reject)));
  const remembered = memoize(lookUp, { maxSize: 1 });
  const dropped = remembered("a");
  await remembered("b");
  await remembered("a");
  fail(new Error("timed out"));

  await expect(dropped).rejects.toThrow("timed out");
  await remembered("a");
  expect(lookUp).toHaveBeenCalledTimes(3);
});

test("names a bad maxSize in its error", () => {
  expect(() => memoize(() => 1, { maxSize: 0 })).toThrow("at least 1, not 0.");
});

test("drops no answer to make room for a call that throws", () => {
  const parse = vi.fn((text) => JSON.parse(text));
  const remembered = memoize(parse, { maxSize: 1 });
  remembered("1");

  expect(() => remembered("{")).toThrow(SyntaxError);
  remembered("1");
  expect(parse).toHaveBeenCalledTimes(2);
});
