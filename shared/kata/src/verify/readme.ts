import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Lesson, lessonTable, listLessons, loadLesson } from "@pattern-katas/lesson";
import { PATTERN_SECTIONS, refreshBlocks, refreshReadme } from "@pattern-katas/lesson";
import { sectionsOf, unmarkedCode } from "@pattern-katas/lesson";
import { runDemo } from "./demo.ts";

export function checkReadme(root: string, lesson: Lesson, options: { fix: boolean }): string[] {
  const fresh = refreshReadme(lesson, () => runDemo(root, lesson));
  return [
    ...(lesson.kind === "pattern" ? shapeFaults(lesson.readme) : []),
    ...unmarkedCode(lesson.readme).map(
      (line) =>
        `README.md: the code that begins ${JSON.stringify(line)} is tied to no file. ` +
        "Put `<!-- code: path -->` above it.",
    ),
    ...staleness(join(lesson.dir, "README.md"), lesson.readme, fresh, options),
  ];
}

export function checkLessonTable(course: string, options: { fix: boolean }): string[] {
  const path = join(course, "README.md");
  if (!existsSync(path)) return [];
  const current = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  const table = lessonTable(listLessons(course).map(({ id }) => loadLesson(course, id)));
  return staleness(path, current, refreshBlocks(current, new Map([["lessons", table]])), options);
}

function shapeFaults(readme: string): string[] {
  const titles = [...sectionsOf(readme).keys()].slice(1);
  const faults = [
    "<!-- code: src/naive/",
    "<!-- code: src/refactored/",
    "<!-- output: demo",
    "```mermaid",
  ]
    .concat(
      ["rules", "moves", "traps", "debrief", "commands"].map(
        (block) => `<!-- generated: ${block} -->`,
      ),
    )
    .filter((part) => !readme.includes(part))
    .map((part) => `README.md: it needs a block that begins ${part}`);
  if (titles.join() === PATTERN_SECTIONS.join()) return faults;
  return [...faults, `README.md: its sections must be, in order: ${PATTERN_SECTIONS.join(", ")}.`];
}

function staleness(path: string, current: string, fresh: string, { fix }: { fix: boolean }) {
  if (current === fresh) return [];
  if (fix) {
    writeFileSync(path, fresh);
    return [];
  }
  const freshLines = fresh.split("\n");
  const line = current.split("\n").findIndex((text, index) => text !== freshLines[index]) + 1;
  return [`README.md is stale from line ${line}. \`kata verify --fix\` refreshes it.`];
}
