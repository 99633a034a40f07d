export class LessThanTwo {
  check(n: number): boolean {
    return n < 2;
  }
}
