import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`createIsPrime` is added beside the old guards",
    refusedBy: "`isPrime` is made by calling `createIsPrime` with your four strategies.",
    edits: [
      {
        file: "index.ts",
        append: `
export function createIsPrime(strategies: { check(n: number): boolean }[]) {
  return (n: number) => {
    if (!Number.isSafeInteger(n)) throw new RangeError("Not a safe integer.");
    return !strategies.some((strategy) => strategy.check(n));
  };
}
`,
      },
    ],
  },
  {
    title: "The old function stays, unused",
    refusedBy: "The old run of guards is gone.",
    edits: [
      { file: "index.ts", find: "export function isPrime(", replace: "function oldIsPrime(" },
      {
        file: "index.ts",
        append: `
export function createIsPrime(strategies: { check(n: number): boolean }[]) {
  return (n: number) => {
    if (!Number.isSafeInteger(n)) throw new RangeError("Not a safe integer.");
    return !strategies.some((strategy) => strategy.check(n));
  };
}

export const isPrime = createIsPrime([
  new LessThanTwo(),
  new IsEven(),
  new HasIntegerSquareRoot(),
  new HasDivisor(),
]);
`,
      },
    ],
  },
] satisfies Shortcut[];
