import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "A function wraps its old class",
    refusedBy: "The five classes are gone.",
    from: "solution",
    edits: [
      {
        file: "strategies.ts",
        find: "export const lessThanTwo: Strategy = (n) => n < 2;",
        replace: `class LessThanTwo {
  notPrime = (n: number) => n < 2;
}
export const lessThanTwo: Strategy = (n) => new LessThanTwo().notPrime(n);`,
      },
    ],
  },
  {
    title: "`isPrime` has a copy of a strategy",
    refusedBy: "`isPrime` asks the functions that you export.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "createIsPrime(defaultStrategies)",
        replace: "createIsPrime([(n) => n < 2, ...defaultStrategies.slice(1)])",
      },
    ],
  },
] satisfies Shortcut[];
