import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Swap in Miller-Rabin",
  reason: "This is the reward: the algorithm is replaced, and isPrime does not change.",
  hints: [
    "Write `powMod(base, exponent, modulus)` on BigInts first: square the base and halve the exponent until it is 0.",
    "Write `isWitness(base, n)` from the brief's three lines. The strategy is then `some` over the nine bases, skipping any that is not below `n`.",
    "Halve `d = n - 1n` until it is odd, and take `x = powMod(base, d, n)`. If `x` is `1n`, the base is no witness. Otherwise loop while `d < n - 1n`: if `x` is `n - 1n` it is no witness; else square `x` modulo `n` and double `d`. If the loop ends, it is one.",
  ],
  traps: [
    {
      title: "Too few bases",
      problem:
        "The bases 2, 3, 5 and 7 are right for every small number that you might try, and call 3215031751 prime.",
      caughtBy: "MillerRabin rules out composites that fool the first few bases",
      edits: [{ file: "strategies.ts", find: ", 11, 13, 17, 19, 23]", replace: "]" }],
    },
    {
      title: "Squaring in floating point",
      problem:
        "A product above 2^53 loses its last digits with no error, and large primes come out composite.",
      caughtBy: "9007199254740881, the largest safe prime, is prime",
      edits: [
        {
          file: "witness.ts",
          find: "(square * square) % modulus",
          replace: "BigInt(Number(square) ** 2 % Number(modulus))",
        },
      ],
    },
  ],
} satisfies KataStep;
