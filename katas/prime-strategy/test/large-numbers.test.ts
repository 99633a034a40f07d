// Too slow to run on every save, but promised of every step. `test` holds the last step to it, and
// `test:slow` all of them.
import { describe, expect, test } from "vitest";

const all = Object.entries(import.meta.glob("../assembled/[0-9]*/src/index.ts", { eager: true }));
const steps = import.meta.env.MODE === "slow" ? all : all.slice(-1);

describe.each(steps.map(([path, step]) => [path.split("/")[2], step]))(
  "%s: large numbers",
  { timeout: 120_000 },
  (_step, { isPrime }) => {
    test("finds 78,498 primes up to a million", () => {
      let count = 0;
      for (let n = 0; n <= 1_000_000; n += 1) if (isPrime(n)) count += 1;

      expect(count).toBe(78_498);
    });

    test("9007199254740881 is prime, and the largest safe integer, 6361 × 69431 × 20394401, is not", () => {
      expect(isPrime(9_007_199_254_740_881)).toBe(true);
      expect(isPrime(Number.MAX_SAFE_INTEGER)).toBe(false);
    });
  },
);
