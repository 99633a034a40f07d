import type { Call, Rule } from "@pattern-katas/lesson";

const hasNoCheck = (name: string) => ({
  holds: {
    label: `\`${name}.check\``,
    run(code, { watch }) {
      const strategy = watch(new code[name]());
      return strategy.check?.(97) === undefined;
    },
  } satisfies Call,
  otherwise: `\`${name}\` still has \`check\`.`,
});
const ignoresCheck: Call = {
  label: "`createIsPrime`",
  run(code) {
    try {
      return code.createIsPrime([{ check: () => true }])(97);
    } catch {
      return true;
    }
  },
};

export default [
  {
    name: "The old name, `check`, is gone from the strategies and from `createIsPrime`.",
    why: "With two names for one method, the author of the next strategy has to guess which to write.",
    evidence: [
      ...["LessThanTwo", "IsEven", "HasIntegerSquareRoot", "HasDivisor"].map(hasNoCheck),
      { holds: ignoresCheck, otherwise: "`createIsPrime` still calls `check`." },
    ],
  },
] satisfies Rule[];
