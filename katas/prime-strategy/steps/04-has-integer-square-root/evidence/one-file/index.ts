export interface Guard {
  check(value: number): boolean;
}

export class LessThanTwo implements Guard {
  readonly check = (value: number): boolean => {
    return value <= 1;
  };
}

export class IsEven implements Guard {
  readonly check = (value: number): boolean => {
    if (value === 2) return false;
    return value > 0 && value % 2 === 0;
  };
}

export class HasIntegerSquareRoot implements Guard {
  readonly check = (value: number): boolean => {
    return Math.floor(Math.sqrt(value)) ** 2 === value;
  };
}

const lessThanTwo = new LessThanTwo();
const isEven = new IsEven();
const hasIntegerSquareRoot = new HasIntegerSquareRoot();

export const isPrime = (n: number): boolean => {
  if (!Number.isSafeInteger(n)) throw new RangeError(`isPrime needs a safe integer, not ${n}.`);
  if (lessThanTwo.check(n)) {
    return false;
  }
  if (isEven.check(n)) {
    return false;
  }
  if (hasIntegerSquareRoot.check(n)) {
    return false;
  }
  for (let d = 3; d * d <= n; d += 2) {
    if (n % d === 0) {
      return false;
    }
  }
  return true;
};
