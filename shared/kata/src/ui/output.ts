import { printedByTest, type Verdict } from "@pattern-katas/judge";
import { paint, printable } from "./text.ts";

const MOST = { tests: 3, lines: 6, columns: 200 };

/**
 * What the code printed, under the test that it printed in. With `seeAll`, which says how to see
 * the rest, it is cut short, and the tests that did not pass come first.
 */
export function outputView({ output, tests }: Verdict, seeAll?: string): string {
  const byTest = printedByTest(output);
  const all = [...byTest].map(([test, text]) => ({ test, lines: text.trimEnd().split("\n") }));
  if (seeAll === undefined) return all.map(groupView).join("\n");

  // A stopped run has no results, and the test that was stopped is the last to have printed.
  const hasFailed = ({ test }: Group) => tests.some(({ name, passed }) => name === test && !passed);
  const ordered = all.toSorted((a, b) => Number(hasFailed(b)) - Number(hasFailed(a)));
  const chosen = tests.length === 0 ? all.slice(-MOST.tests) : ordered.slice(0, MOST.tests);
  const shown = chosen.map(({ test, lines }) => ({
    test,
    lines: lines.slice(0, MOST.lines).map((line) => line.slice(0, MOST.columns)),
  }));
  const hidden = linesIn(all).length - linesIn(shown).length;
  const isCut = hidden > 0 || linesIn(all).some((line) => line.length > MOST.columns);
  const rest = hidden > 0 ? `and ${hidden} more` : "Long lines are cut";
  const footer = isCut ? [`  ${rest}. To see it all, ${seeAll}.`] : [];
  return paint("dim", [...shown.map(groupView), ...footer].join("\n"));
}

interface Group {
  readonly test: string | undefined;
  readonly lines: readonly string[];
}

const linesIn = (groups: readonly Group[]) => groups.flatMap(({ lines }) => lines);

function groupView({ test, lines }: Group): string {
  const heading = test === undefined ? "Your code printed:" : `Your code printed, in "${test}":`;
  return printable([heading, ...lines.map((line) => `  ${line}`)].join("\n"));
}
