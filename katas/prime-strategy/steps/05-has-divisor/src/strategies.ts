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
    const root = Math.floor(Math.sqrt(n));
    for (let divisor = 3; divisor <= root; divisor += 2) {
      if (n % divisor === 0) return true;
    }
    return false;
  }
}
