import { HasDivisor, HasIntegerSquareRoot, IsEven, LessThanTwo } from "./strategies.ts";

export * from "./strategies.ts";

export function isPrime(n: number): boolean {
  if (!Number.isSafeInteger(n)) throw new RangeError(`isPrime needs a safe integer, not ${n}.`);

  if (new LessThanTwo().check(n)) return false;
  if (new IsEven().check(n)) return false;
  if (new HasIntegerSquareRoot().check(n)) return false;
  if (new HasDivisor().check(n)) return false;
  return true;
}
