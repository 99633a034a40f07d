import { oddNumbers } from "./odd-numbers.ts";
import { isWitness } from "./witness.ts";

/** Strategy: one reason why a number cannot be prime. */
export interface Strategy {
  notPrime(n: number): boolean;
}

export class LessThanTwo implements Strategy {
  notPrime(n: number): boolean {
    return n < 2;
  }
}

export class IsEven implements Strategy {
  notPrime(n: number): boolean {
    return n > 2 && n % 2 === 0;
  }
}

export class HasIntegerSquareRoot implements Strategy {
  notPrime(n: number): boolean {
    const root = Math.floor(Math.sqrt(n));
    return root * root === n;
  }
}

export class HasDivisor implements Strategy {
  notPrime(n: number): boolean {
    return oddNumbers(3, Math.floor(Math.sqrt(n))).some((divisor) => n % divisor === 0);
  }
}

/** No odd composite that is a safe integer gets past all nine of these. */
const BASES = [2, 3, 5, 7, 11, 13, 17, 19, 23];

export class MillerRabin implements Strategy {
  notPrime(n: number): boolean {
    return BASES.some((base) => base < n && isWitness(base, n));
  }
}

/** Cheapest first. */
export const defaultStrategies: readonly Strategy[] = [
  new LessThanTwo(),
  new IsEven(),
  new HasIntegerSquareRoot(),
  new MillerRabin(),
];
