import * as g from "./guards.ts";

export * from "./guards.ts";

class Checker {
  readonly #list: readonly g.Guard[];

  constructor(list: readonly g.Guard[]) {
    this.#list = [...list];
  }

  check(n: number): boolean {
    if (!Number.isSafeInteger(n)) throw new RangeError(`isPrime needs a safe integer, not ${n}.`);
    return this.#list.every((s) => !s.notPrime(n));
  }
}

export function createIsPrime(list: readonly g.Guard[]) {
  const checker = new Checker(list);
  return checker.check.bind(checker);
}

export const isPrime = createIsPrime(g.defaultStrategies);
