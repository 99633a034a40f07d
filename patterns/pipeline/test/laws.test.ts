import fc from "fast-check";
import { expect, test } from "vitest";
import { filter, map, pipe, take } from "../src/refactored/index.ts";
import { endless } from "./support/endless.ts";

const settings = { seed: 1, numRuns: 100 };

test("gives what the array methods give, however the steps are grouped", () => {
  const triple = (n) => n * 3;
  const isEven = (n) => n % 2 === 0;

  fc.assert(
    fc.property(fc.array(fc.integer()), fc.nat(8), (numbers, count) => {
      const expected = numbers.map(triple).filter(isEven).slice(0, count);
      const [a, b, c] = [map(triple), filter(isEven), take(count)];

      for (const joined of [pipe(a, b, c), pipe(pipe(a, b), c), pipe(a, pipe(b, c))]) {
        expect([...joined(numbers)]).toEqual(expected);
      }
    }),
    settings,
  );
});

test("closes the source when a step throws", () => {
  const numbers = endless();
  const broken = map(() => {
    throw new Error("bad item");
  });

  expect(() => [...pipe(take(5), broken)(numbers)]).toThrow("bad item");
  expect(numbers.closed).toBe(true);
});

test("joins async generators too, since they are only functions", async () => {
  async function* doubled(numbers) {
    for await (const n of numbers) yield n * 2;
  }
  const results = [];
  for await (const n of pipe(doubled, doubled)([1, 2])) results.push(n);

  expect(results).toEqual([4, 8]);
});

test("refuses a bad count when the pipeline is built, and names it", () => {
  expect(() => take(NaN)).toThrow("Cannot take NaN items");
});
