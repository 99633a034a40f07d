import { HasIntegerSquareRoot, IsEven, LessThanTwo } from "./strategies.ts";

export * from "./strategies.ts";

export function isPrime(n: number): boolean {
  if (!Number.isSafeInteger(n)) throw new RangeError(`isPrime needs a safe integer, not ${n}.`);

  if (new LessThanTwo().check(n)) return false;
  if (new IsEven().check(n)) return false;
  if (new HasIntegerSquareRoot().check(n)) return false;

  const root = Math.floor(Math.sqrt(n));
  for (let divisor = 3; divisor <= root; divisor += 2) {
    if (n % divisor === 0) return false;
  }
  return true;
}
