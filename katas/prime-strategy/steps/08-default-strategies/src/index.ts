import { defaultStrategies, type Strategy } from "./strategies.ts";

export * from "./strategies.ts";

/** Context: a number is prime when no strategy rules it out. */
export function createIsPrime(strategies: readonly Strategy[]): (n: number) => boolean {
  return (n) => {
    if (!Number.isSafeInteger(n)) throw new RangeError(`isPrime needs a safe integer, not ${n}.`);
    return !strategies.some((strategy) => strategy.check(n));
  };
}

export const isPrime = createIsPrime(defaultStrategies);
