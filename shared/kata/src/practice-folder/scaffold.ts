// The brief and tests that a step puts around the learner's code.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Files, type Lesson, type Step, under } from "@pattern-katas/lesson";
import { ifPossible } from "../disk.ts";

export function stepFiles(lesson: Lesson, step: Step): Files {
  const brief = [
    `# ${lesson.title}, step ${step.number} of ${lesson.slugs.length}: ${step.title}`,
    step.brief,
    `<!-- pattern-katas ${lesson.id} ${step.slug} -->\n`,
  ];
  return new Map([...under("test", step.files), ["BRIEF.md", brief.join("\n\n")]]);
}

/** The last line of the brief says where the learner is, should all else be lost or left behind. */
export function readBriefMarker(dir: string): { lesson: string; step: string } | undefined {
  const text = ifPossible(() => readFileSync(join(dir, "BRIEF.md"), "utf8")) ?? "";
  const [, lesson, step] = /<!-- pattern-katas (\S+) (\S+) -->/.exec(text) ?? [];
  return lesson && step ? { lesson, step } : undefined;
}
