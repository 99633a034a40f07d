import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`MillerRabin` searches for divisors",
    refusedBy: "`MillerRabin` follows the method above, with `BigInt`.",
    from: "solution",
    edits: [
      {
        file: "strategies.ts",
        find: "BASES.some((base) => base < n && isWitness(base, n))",
        replace: "new HasDivisor().notPrime(n)",
      },
    ],
  },
  {
    title: "`isPrime` names the new strategy",
    refusedBy: "`isPrime` gets `MillerRabin` from `defaultStrategies`, and does not name it.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "{ defaultStrategies,",
        replace: "{ defaultStrategies, MillerRabin,",
      },
      {
        file: "index.ts",
        find: "createIsPrime(defaultStrategies)",
        replace: "createIsPrime([...defaultStrategies.slice(0, 3), new MillerRabin()])",
      },
    ],
  },
] satisfies Shortcut[];
