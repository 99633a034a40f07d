import { oddNumbers } from "./odd-numbers.ts";
import { isWitness } from "./witness.ts";

/** Strategy: one reason why a number cannot be prime. True means "not prime". */
export type Strategy = (n: number) => boolean;

export const lessThanTwo: Strategy = (n) => n < 2;

export const isEven: Strategy = (n) => n > 2 && n % 2 === 0;

export const hasIntegerSquareRoot: Strategy = (n) => {
  const root = Math.floor(Math.sqrt(n));
  return root * root === n;
};

export const hasDivisor: Strategy = (n) =>
  oddNumbers(3, Math.floor(Math.sqrt(n))).some((divisor) => n % divisor === 0);

/** No odd composite that is a safe integer gets past all nine of these. */
const BASES = [2, 3, 5, 7, 11, 13, 17, 19, 23];

export const millerRabin: Strategy = (n) => BASES.some((base) => base < n && isWitness(base, n));

/** Cheapest first. */
export const defaultStrategies: readonly Strategy[] = [
  lessThanTwo,
  isEven,
  hasIntegerSquareRoot,
  millerRabin,
];
