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
