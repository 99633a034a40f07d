import type { Rule } from "@pattern-katas/lesson";

const ownList =
  /\b(LessThanTwo|IsEven|HasIntegerSquareRoot|HasDivisor)\b|createIsPrime \(\[(?!\.\.\.)/;

export default [
  {
    name: "`isPrime` is made from `defaultStrategies`, and has no list of its own.",
    why: "With two lists, a fifth strategy could be added to one and forgotten in the other.",
    evidence: [
      { written: ownList, what: "its own list of strategies", in: "isPrime", atMost: 0 },
      { written: /new (\w+\.)?HasDivisor\b/, what: "`new HasDivisor`", atMost: 1 },
    ],
  },
] satisfies Rule[];
