import type { Call, Rule } from "@pattern-katas/lesson";

const isPrime: Call = { label: "`isPrime`", run: (code) => code.isPrime(1_000_003) };
const strategy = (name: string): Call => ({
  label: `\`${name}\``,
  run: (code) => code[name](1_000_003),
});
const defaults = ["lessThanTwo", "isEven", "hasIntegerSquareRoot", "millerRabin"];
const oldClass = /\bclass (LessThanTwo|IsEven|HasIntegerSquareRoot|HasDivisor|MillerRabin)\b/;

export default [
  {
    name: "The five classes are gone.",
    why: "A function can hold the condition itself, and then a reader has one thing to look at.",
    evidence: [
      { written: oldClass, what: "a strategy that is a class", atMost: 0 },
      { written: /\.notPrime\b/, what: "a use of the method `notPrime`", atMost: 0 },
    ],
  },
  {
    name: "`isPrime` asks the functions that you export.",
    why: "Callers who build their own list should get the same strategies that `isPrime` uses.",
    evidence: defaults.map((name) => ({ call: isPrime, runs: strategy(name) })),
  },
] satisfies Rule[];
