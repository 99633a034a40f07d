import { existsSync } from "node:fs";
import { join } from "node:path";
import { readDataFile } from "./data-file.ts";
import { LessonError } from "./error.ts";
import { readFiles, readText } from "./files.ts";
import { BARE_STEP, type Lesson, type LessonSummary } from "./lesson.ts";
import { BLOCK, intentOf, sectionsOf, withoutCode } from "./markdown.ts";
import type { Files } from "./paths.ts";
import type { Rule } from "./rule.ts";
import { readRules, rulesText } from "./rules-file.ts";
import { patternSchema } from "./schema.ts";

export const PATTERN_SECTIONS = [
  "The situation",
  "The change request",
  "Why it hurts",
  "The moves",
  "The result",
  "The TypeScript way",
  "Traps",
  "When not to use it",
  "Where it lives",
  "Nearest neighbour",
  "Debrief",
  "Commands",
] as const;

const VERSIONS = ["naive", "refactored", "idiomatic"] as const;
export type Version = (typeof VERSIONS)[number];

const SLUG = "change-request";

/** Stands in for the package's own list, so that the same tests run on the learner's code. */
const PRACTICE_VERSIONS = `import * as yours from "../src/index.ts";

export const everyVersion = Object.entries({ yours });
export const changedVersions = everyVersion;
`;

/** Every pattern has this rule, after its own. */
export const NOTHING_LEFT_OVER: Rule = {
  name: "No old code is left behind unused.",
  why: "The next reader cannot tell which version is in use. Delete it: git still has it.",
  evidence: [{ leftOver: false }],
};

export function versionsOf(lesson: LessonSummary): Version[] {
  return VERSIONS.filter((version) => existsSync(join(lesson.dir, "src", version)));
}

export function patternSummary(id: string, dir: string) {
  const data = readDataFile(join(dir, "lesson.ts"), patternSchema);
  return { ...data, id, dir, kind: "pattern", slugs: [SLUG] } as const;
}

/** A pattern as a kata of one step: naive is the start, refactored the solution. */
export function loadPattern(id: string, dir: string): Lesson {
  const { hints, traps, ...summary } = patternSummary(id, dir);
  const readme = readText(join(dir, "README.md"));
  const intent = intentOf(readme);
  const sections = sectionsOf(readme);
  const section = (title: (typeof PATTERN_SECTIONS)[number]) => {
    const text = sections.get(title);
    if (text) return text;
    throw new LessonError(`${join(dir, "README.md")} has no "## ${title}" section. Add it.`);
  };
  const situation = withoutCode(section("The situation"));
  const request = section("The change request").replace(BLOCK, "").trim();
  const design = readRules(dir, [NOTHING_LEFT_OVER]);

  const given = {
    ...BARE_STEP,
    number: 0,
    slug: "naive",
    dir,
    title: "The naive code",
    reason: "It works, and the behaviour tests say what it must go on doing.",
    brief: situation,
    files: filesOf(dir, "naive", ["behaviour"]),
  };
  const refactor = {
    ...BARE_STEP,
    ...design,
    number: 1,
    slug: SLUG,
    dir,
    title: `Refactor to ${summary.title}`,
    reason: intent,
    brief: `${situation}\n\n${request}\n\n${rulesText(design.rules)}`,
    hints,
    traps,
    files: filesOf(dir, "refactored", ["behaviour", "change"]),
  };
  return { ...summary, readme, intent, steps: [given, refactor] };
}

function filesOf(dir: string, version: Version, suites: readonly string[]): Files {
  const source = join(dir, "src", version);
  const tests = suites.map((suite) => `test/${suite}.test.ts`);
  return new Map([
    ["src/index.ts", readText(join(source, "index.ts"))],
    ...readFiles(source, "src/"),
    ...tests.map((path) => [path, readText(join(dir, path))] as const),
    ...readFiles(join(dir, "test", "support"), "test/support/"),
    ["test/versions.ts", PRACTICE_VERSIONS],
  ]);
}
