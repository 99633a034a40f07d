import { oddNumbers } from "./odd-numbers.ts";

/** Strategy: one reason why a number cannot be prime. */
export interface Strategy {
  check(n: number): boolean;
}

export class LessThanTwo implements Strategy {
  check(n: number): boolean {
    return n < 2;
  }
}

export class IsEven implements Strategy {
  check(n: number): boolean {
    return n > 2 && n % 2 === 0;
  }
}

export class HasIntegerSquareRoot implements Strategy {
  check(n: number): boolean {
    const root = Math.floor(Math.sqrt(n));
    return root * root === n;
  }
}

export class HasDivisor implements Strategy {
  check(n: number): boolean {
    return oddNumbers(3, Math.floor(Math.sqrt(n))).some((divisor) => n % divisor === 0);
  }
}

/** Cheapest first. */
export const defaultStrategies: readonly Strategy[] = [
  new LessThanTwo(),
  new IsEven(),
  new HasIntegerSquareRoot(),
  new HasDivisor(),
];
