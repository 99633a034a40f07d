import { LessonError } from "./error.ts";
import { type Files, under } from "./paths.ts";
import type { Refactoring } from "./refactorings.ts";
import type { Rule } from "./rule.ts";
import type { Category, Question, Role, Trap } from "./schema.ts";

/** What is known of a lesson without reading its code. */
export interface LessonSummary {
  readonly id: string;
  readonly kind: "pattern" | "kata";
  readonly dir: string;
  readonly category: Category;
  readonly title: string;
  readonly order: number;
  readonly aliases: readonly string[];
  readonly smells: readonly string[];
  readonly wishes: readonly string[];
  readonly related: readonly string[];
  readonly roles: readonly Role[];
  readonly debrief: readonly Question[];
  /** The steps that a learner takes, so without step 0. */
  readonly slugs: readonly string[];
}

/** A kata, or a pattern seen as a kata of one step. */
export interface Lesson extends LessonSummary {
  readonly readme: string;
  /** The README's first paragraph. */
  readonly intent: string;
  /** `steps[0]` is the given code. */
  readonly steps: readonly Step[];
  /** Set when a pattern is taken by its moves: the same pattern as one step. */
  readonly challenge?: Lesson;
}

export interface Step {
  readonly number: number;
  readonly slug: string;
  /** The folder that holds its `rules.ts` and `evidence/`. */
  readonly dir: string;
  readonly title: string;
  readonly reason: string;
  readonly brief: string;
  readonly hints: readonly string[];
  readonly traps: readonly Trap[];
  readonly rules: readonly Rule[];
  /** The files that the rules come from, in order. Their calls run beside the tests. */
  readonly ruleFiles: Files;
  readonly refactoring?: Refactoring;
  readonly tidy: boolean;
  readonly retires: readonly string[];
  /** All of `src/` and `test/` once the step is done. */
  readonly files: Files;
}

export const BARE_STEP = {
  hints: [],
  traps: [],
  rules: [],
  ruleFiles: new Map<string, string>(),
  refactoring: undefined,
  tidy: false,
  retires: [],
} as const;

export function stepAt(lesson: Lesson, number: number): Step {
  const step = lesson.steps[number];
  if (step) return step;
  throw new LessonError(
    `${lesson.id} has no step ${number}. Choose one from 0 to ${lesson.slugs.length}.`,
  );
}

/** Where a step begins: the code of the step before, under this step's tests. */
export function startOf(lesson: Lesson, step: Step): Files {
  const before = stepAt(lesson, step.number - 1);
  return new Map([...under("src", before.files), ...under("test", step.files)]);
}
