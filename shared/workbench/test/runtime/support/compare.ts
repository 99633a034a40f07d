import { expect } from "vitest";
import { command } from "./command.ts";
import { errorsOf, printedBy, project, TESTS } from "./projects.ts";

export function runInBoth(tab, source) {
  return Promise.all([tab, command].map((runner) => runner.run(project(source), TESTS)));
}

/** The code must run to its end in the command, and print the same in the browser. */
export async function expectSameOutput(tab, source) {
  const [inBrowser, inCommand] = await runInBoth(tab, source);

  for (const run of [inCommand, inBrowser]) {
    expect([run.stopped, ...run.syntaxErrors, ...errorsOf(run)]).toEqual([undefined]);
  }
  expect(printedBy(inCommand)).not.toBe("");
  expect(printedBy(inBrowser)).toBe(printedBy(inCommand));
  const placesOf = ({ typeErrors }) => typeErrors.map(({ code, line }) => [code, line]);
  expect(placesOf(inBrowser)).toEqual(placesOf(inCommand));
}
