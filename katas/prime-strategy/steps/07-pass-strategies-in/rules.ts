import type { Call, Rule } from "@pattern-katas/lesson";

const isPrime = (n: number): Call => ({
  label: `\`isPrime(${n})\``,
  run: (code) => code.isPrime(n),
});
const asking: Call = {
  label: "the code in `createIsPrime` that asks the strategies",
  run: (code, { spy }) => code.createIsPrime([{ check: spy(() => false) }])(97),
};
const check = (name: string): Call => ({
  label: `\`${name}.check\``,
  run: (code, { watch }) => watch(new code[name]()).check(97),
});
const classes = ["LessThanTwo", "IsEven", "HasIntegerSquareRoot", "HasDivisor"];

export default [
  {
    name: "`isPrime` is made by calling `createIsPrime` with your four strategies.",
    why: "Your own list should work in the same way as any caller's, so that there is one algorithm to maintain.",
    evidence: [
      { call: isPrime(-7), runs: asking },
      { call: isPrime(15), runs: asking },
      ...classes.map((name) => ({ call: isPrime(97), runs: check(name) })),
    ],
  },
  {
    name: "The old run of guards is gone.",
    why: "The list has taken its place, so you can delete it.",
    evidence: [{ leftOver: false }],
  },
] satisfies Rule[];
