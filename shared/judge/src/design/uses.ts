// Has the type checker read the rules' samples of another team's code, along with the learner's.
import type { Files, Step } from "@pattern-katas/lesson/model";
import type { Diagnostic, Run } from "../runner.ts";

const FOLDER = "uses/";

/** Each sample once, by the path of its file. */
function samplesOf({ rules }: Step): Map<string, string> {
  const all = rules.flatMap(({ evidence }) =>
    evidence.flatMap((one) => ("compiles" in one ? [one.compiles] : [])),
  );
  return new Map([...new Set(all)].map((sample, index) => [`${FOLDER}${index}.ts`, sample]));
}

export function filesForUses(step: Step): Files {
  return new Map(
    [...samplesOf(step)].map(([path, sample]) => [
      path,
      `import * as code from "../src/index.ts";\n${sample}\n`,
    ]),
  );
}

/** The run without the samples' errors, which are no fault of the learner's types, and those. */
export function separateUses(step: Step, run: Run) {
  const isOwn = ({ file }: Diagnostic) => !file.startsWith(FOLDER);
  const errors = [...run.syntaxErrors, ...run.typeErrors];
  const refusedUses: ReadonlyMap<string, Diagnostic | undefined> = new Map(
    [...samplesOf(step)].map(([path, sample]) => [
      sample,
      errors.find(({ file }) => file === path),
    ]),
  );
  const own: Run = {
    ...run,
    syntaxErrors: run.syntaxErrors.filter(isOwn),
    typeErrors: run.typeErrors.filter(isOwn),
  };
  return { run: own, refusedUses };
}
