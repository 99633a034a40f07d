import type { Shortcut } from "@pattern-katas/lesson";

export default [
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
