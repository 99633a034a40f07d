import base from "../../../../tsconfig.base.json" with { type: "json" };

/** The course's own strict settings, except that a learner may leave `.ts` off an import. */
export function learnerTsconfig(include = ["src"]): string {
  const compilerOptions = { ...base.compilerOptions, module: "preserve", checkJs: true };
  return `${JSON.stringify({ compilerOptions, include }, null, 2)}\n`;
}

/** vitest's own limits, in a run that may take `seconds`. */
export function testTimeouts(seconds: number) {
  return { testTimeout: seconds * 500, hookTimeout: seconds * 1000 };
}
