// `pnpm mutate [pattern…]`: how many deliberate faults in the refactored code do its tests notice?
import { join, relative, resolve } from "node:path";
import { Stryker } from "@stryker-mutator/core";
import { findLessonId, listLessons } from "../src/index.ts";

const FLOOR = { each: 80, overall: 90 };

const root = resolve(import.meta.dirname, "../../..");
const names = process.argv.slice(2);
const ids =
  names.length > 0 ? names : listLessons(root).flatMap((l) => (l.kind === "pattern" ? l.id : []));
const total = { killed: 0, mutants: 0 };

for (const id of ids.map((name) => findLessonId(root, name))) {
  const mutants = await mutate(join(root, "patterns", id));
  // A mutant that throws while its module loads runs no test, and Stryker calls that surviving.
  // It is left out of the score, as Stryker leaves out its other run-time errors.
  const survivors = mutants.filter(
    ({ status, testsCompleted }) =>
      status === "NoCoverage" || (status === "Survived" && testsCompleted !== 0),
  );
  const killed = mutants.filter(({ status }) => status === "Killed" || status === "Timeout").length;
  report(id, killed, killed + survivors.length, FLOOR.each);
  total.killed += killed;
  total.mutants += killed + survivors.length;

  for (const { fileName, location, mutatorName, replacement = "" } of survivors) {
    const place = `${relative(root, fileName)}:${location.start.line}`;
    console.log(`    ${place}  ${mutatorName}: ${replacement.replace(/\s+/g, " ").slice(0, 60)}`);
  }
}
report("overall", total.killed, total.mutants, FLOOR.overall);

function mutate(dir: string) {
  process.chdir(dir);
  return new Stryker({
    configFile: join(import.meta.dirname, "stryker.json"),
    plugins: [import.meta.resolve("@stryker-mutator/vitest-runner")],
    vitest: { configFile: join(root, "shared", "lesson", "vitest.lesson.ts"), related: false },
    // Stryker's copy of the package lies inside the package, and so finds the real tsconfig.
    ignorePatterns: ["tsconfig.json"],
  }).runMutationTest();
}

function report(name: string, killed: number, mutants: number, floor: number): void {
  const score = (100 * killed) / mutants;
  const isEnough = score >= floor;
  if (!isEnough) process.exitCode = 1;
  const verdict = isEnough ? "" : `  below ${floor}%`;
  console.log(
    `${name.padEnd(24)} ${score.toFixed(1).padStart(5)}%  ${killed} of ${mutants}${verdict}`,
  );
}
