import type { Call, Rule } from "@pattern-katas/lesson";

// The first prime above 2^32: its products need `BigInt`, and a search for divisors is still quick.
const prime = 4_294_967_311;

const isPrime: Call = { label: "`isPrime`", run: (code) => code.isPrime(prime) };
const millerRabin: Call = {
  label: "`MillerRabin.notPrime`",
  run: (code, { watch }) => watch(new code.MillerRabin()).notPrime(prime),
};

const algorithm = /\b(MillerRabin|HasDivisor|BigInt)\b/;

export default [
  {
    name: "`MillerRabin` follows the method above, with `BigInt`.",
    why: "A search for divisors gives the same answers, but takes millions of divisions to do it.",
    evidence: [
      {
        written: /BigInt|\b\d+n\b/,
        what: "any `BigInt` arithmetic",
        under: millerRabin,
        atLeast: 1,
      },
    ],
  },
  {
    name: "`isPrime` gets `MillerRabin` from `defaultStrategies`, and does not name it.",
    why: "This is what the earlier steps were for: a new algorithm needs only a change to the list.",
    evidence: [
      { call: isPrime, runs: millerRabin },
      { written: algorithm, what: "the name of an algorithm", in: "isPrime", atMost: 0 },
      { written: algorithm, what: "the name of an algorithm", in: "createIsPrime", atMost: 0 },
    ],
  },
] satisfies Rule[];
