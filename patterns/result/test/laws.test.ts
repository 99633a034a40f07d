import fc from "fast-check";
import { expect, test } from "vitest";
import { failure, success } from "../src/refactored/index.ts";

const options = { seed: 1, numRuns: 100 };
const payload = fc.oneof(fc.falsy(), fc.integer());
const result = fc.tuple(fc.boolean(), payload).map(([ok, it]) => (ok ? success : failure)(it));
const step = fc.func(result);
const open = (it) => it.match({ success: (value) => ({ value }), failure: (error) => ({ error }) });

test("starting a chain from a success is the same as calling the step", () => {
  fc.assert(
    fc.property(payload, step, (value, next) => {
      expect(open(success(value).andThen(next))).toStrictEqual(open(next(value)));
    }),
    options,
  );
});

test("a step that only succeeds changes nothing", () => {
  fc.assert(
    fc.property(result, (start) => {
      expect(open(start.andThen(success))).toStrictEqual(open(start));
    }),
    options,
  );
});

test("two steps can be extracted into one without changing the outcome", () => {
  fc.assert(
    fc.property(result, step, step, (start, first, second) => {
      const both = (value) => first(value).andThen(second);

      expect(open(start.andThen(both))).toStrictEqual(open(start.andThen(first).andThen(second)));
    }),
    options,
  );
});
