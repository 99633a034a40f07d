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

export const defaultStrategies: readonly Guard[] = Object.freeze([
  new LessThanTwo(),
  new IsEven(),
  new HasIntegerSquareRoot(),
  new HasDivisor(),
]);

export const createIsPrime =
  (list: readonly Guard[]) =>
  (n: number): boolean => {
    if (!Number.isSafeInteger(n)) throw new RangeError(`isPrime needs a safe integer, not ${n}.`);
    for (const s of list) {
      if (s.check(n)) return false;
    }
    return true;
  };

export function isPrime(n: number): boolean {
  return createIsPrime(defaultStrategies)(n);
}
