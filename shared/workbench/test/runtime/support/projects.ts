import { describeStop } from "../../../../judge/src/failures/stopped.ts";

export const TESTS = ["test/a.test.ts"];

/** `source` is `src/index.ts`, or all of `src/` by name. One test loads it, and calls its `main`. */
export function project(source: string | Record<string, string>) {
  const texts = typeof source === "string" ? { "index.ts": source } : source;
  const test = `import { test } from "vitest";
import * as code from "../src/index.ts";
test("calls main", () => code.main?.());
`;
  return new Map([
    ...Object.entries(texts).map(([name, text]) => [`src/${name}`, text] as const),
    ["test/a.test.ts", test],
  ]);
}

export function printedBy({ output }): string {
  return output.map(({ text }) => text).join("");
}

export function errorsOf({ files, strayErrors }) {
  const inFiles = files.flatMap(({ errors, tests }) => [...errors, ...tests.map((it) => it.error)]);
  return [...inFiles, ...strayErrors].filter(Boolean);
}

/** What the judge would say of a run that was stopped. */
export function whyStopped(run): string | undefined {
  const failure = run.stopped && describeStop(run.stopped, run);
  return failure && `${failure.name}: ${failure.message}`;
}
