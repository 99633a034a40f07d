import { join } from "node:path";
import { type Lesson, readFiles, versionsOf } from "@pattern-katas/lesson";
import { failuresOf, type Runner } from "../runner/runner.ts";
import { describe } from "./steps.ts";

/** Runs a pattern's package as it stands, and checks that the shared tests reach every version. */
export async function checkVersions(lesson: Lesson, runner: Runner): Promise<string[]> {
  const read = (folder: string) => [...readFiles(join(lesson.dir, folder), `${folder}/`)];
  const report = await runner.run(new Map([...read("src"), ...read("test")]));
  const failures = failuresOf(report);
  if (failures.length > 0) {
    return failures.map((failure) => `the package's own tests or types fail: ${describe(failure)}`);
  }

  return versionsOf(lesson).flatMap((version) =>
    (version === "naive" ? ["behaviour"] : ["behaviour", "change"])
      .map((name) => `test/${name}.test.ts`)
      .filter(
        (path) =>
          !report.tests.some(({ file, suite }) => file === path && suite.startsWith(version)),
      )
      .map((path) => `${path} does not run on ${version}. List it in test/versions.ts.`),
  );
}
