function anyOdd(a: number, b: number, f: (d: number) => boolean): boolean {
  let d = a;
  while (d <= b) {
    if (f(d)) return true;
    d += 2;
  }
  return false;
}

export interface Guard {
  notPrime(value: number): boolean;
}

abstract class Base implements Guard {
  notPrime(value: number): boolean {
    return this.test(value);
  }
  protected abstract test(value: number): boolean;
}

export class LessThanTwo extends Base {
  protected test(value: number): boolean {
    return value <= 1;
  }
}

export class IsEven extends Base {
  protected test(value: number): boolean {
    if (value === 2) return false;
    return value > 0 && value % 2 === 0;
  }
}

export class HasIntegerSquareRoot extends Base {
  protected test(value: number): boolean {
    return Math.floor(Math.sqrt(value)) ** 2 === value;
  }
}

export class HasDivisor extends Base {
  protected test(value: number): boolean {
    const limit = Math.floor(Math.sqrt(value));
    return anyOdd(3, limit, (d) => value % d === 0);
  }
}

export const defaultStrategies: readonly Guard[] = Object.freeze([
  new LessThanTwo(),
  new IsEven(),
  new HasIntegerSquareRoot(),
  new HasDivisor(),
]);
