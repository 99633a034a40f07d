import { join } from "node:path";
import { readFiles, stepAt, versionsOf } from "@pattern-katas/lesson";
import { describe, type Trial, verdictOn } from "./trial.ts";

/** Runs a pattern's package as it stands, and checks that the shared tests reach every version. */
export async function checkVersions(trial: Trial): Promise<string[]> {
  const { lesson } = trial;
  const read = (folder: string) => [...readFiles(join(lesson.dir, folder), `${folder}/`)];
  // The package has an index for each version, and the judge expects one for all.
  const files = new Map([...read("src"), ...read("test"), ["src/index.ts", "export {};"]]);
  const { failures, tests } = await verdictOn(trial, { ...stepAt(lesson, 0), files }, files);
  if (failures.length > 0) {
    return failures.map((failure) => `the package's own tests or types fail: ${describe(failure)}`);
  }

  return versionsOf(lesson).flatMap((version) =>
    (version === "naive" ? ["behaviour"] : ["behaviour", "change"])
      .map((name) => `test/${name}.test.ts`)
      .filter(
        (path) => !tests.some(({ file, suite }) => file === path && suite.startsWith(version)),
      )
      .map((path) => `${path} does not run on ${version}. List it in test/versions.ts.`),
  );
}
