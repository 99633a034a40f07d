function* odds(last: number): Generator<number> {
  for (let d = 3; d <= last; d += 2) yield d;
}

function some(values: Iterable<number>, test: (value: number) => boolean): boolean {
  for (const value of values) if (test(value)) return true;
  return false;
}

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

export class HasDivisor implements Guard {
  readonly check = (value: number): boolean => {
    return some(odds(Math.sqrt(value)), (d) => value % d === 0);
  };
}

const lessThanTwo = new LessThanTwo();
const isEven = new IsEven();
const hasIntegerSquareRoot = new HasIntegerSquareRoot();
const hasDivisor = new HasDivisor();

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
  if (hasDivisor.check(n)) {
    return false;
  }
  return true;
};
