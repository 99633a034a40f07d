import type { Call, Rule } from "@pattern-katas/lesson";

const overfill: Call = {
  label: "three answers in a cache of two",
  run: (code) => {
    let runs = 0;
    const remembered = code.memoize((_key: string) => (runs += 1), { maxSize: 2 });
    for (const key of ["a", "b", "c", "a"]) remembered(key);
    return runs === 4;
  },
};

export default [
  {
    name: "`memoize` keeps no more than `maxSize` answers.",
    why: "A cache with no limit grows until the checkout runs out of memory.",
    evidence: [
      {
        holds: overfill,
        otherwise: "With a `maxSize` of 2, the first of three answers was still remembered.",
      },
    ],
  },
] satisfies Rule[];
