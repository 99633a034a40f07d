import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The list is copied",
    refusedBy: "`isPrime` is made from `defaultStrategies`, and has no list of its own.",
    edits: [
      {
        file: "strategies.ts",
        append:
          "\nexport const defaultStrategies = [new LessThanTwo(), new IsEven(), new HasIntegerSquareRoot(), new HasDivisor()];\n",
      },
    ],
  },
  {
    title: "The list is copied, and the old one is given a name",
    refusedBy: "`isPrime` is made from `defaultStrategies`, and has no list of its own.",
    edits: [
      {
        file: "strategies.ts",
        append:
          "\nexport const defaultStrategies = [new LessThanTwo(), new IsEven(), new HasIntegerSquareRoot(), new HasDivisor()];\n",
      },
      {
        file: "index.ts",
        find: "export const isPrime = createIsPrime([",
        replace: "const own = [",
      },
      { file: "index.ts", find: "]);", replace: "];\nexport const isPrime = createIsPrime(own);" },
    ],
  },
] satisfies Shortcut[];
