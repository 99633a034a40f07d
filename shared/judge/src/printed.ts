import type { Printed } from "./runner.ts";

/** All that each test printed, in the order that the tests first printed. */
export function printedByTest(output: readonly Printed[]): Map<Printed["test"], string> {
  const byTest = new Map<Printed["test"], string>();
  for (const { test, text } of output) byTest.set(test, (byTest.get(test) ?? "") + text);
  return byTest;
}
