import * as z from "zod";
import { isRefactoring, type Refactoring } from "./refactorings.ts";

export const CATEGORIES = [
  "katas",
  "behavioural",
  "creational",
  "structural",
  "application",
  "idioms",
] as const;

const text = z.string().trim().min(1);
const THREE_HINTS = "needs three hints: a nudge, the move, and nearly the answer";
const hints = z.array(text, THREE_HINTS).length(3, THREE_HINTS);

/** `file` is relative to `src/`. `find` occurs in it exactly once; `append` may create it. */
const edit = z.union([
  z.strictObject({ file: text, find: z.string().min(1), replace: z.string() }),
  z.strictObject({ file: text, append: z.string().min(1) }),
]);

const trap = z.strictObject({
  title: text,
  /** One sentence on what goes wrong for the people who use the code. */
  problem: text,
  /** The name of the test that fails, without the names of its suites. */
  caughtBy: text,
  edits: z.array(edit).min(1),
});

/** An answer that passes the tests without the refactoring. */
export const shortcutSchema = z.strictObject({
  title: text,
  /** The name of the rule that it breaks. */
  refusedBy: text,
  /** The code that is edited. A pattern's start is its naive version. */
  from: z.enum(["start", "solution"]).default("start"),
  edits: z.array(edit).min(1),
});

const question = z.strictObject({ question: text, answer: text });

const role = z.strictObject({
  /** The name in the Gang of Four's book, such as "Receiver". */
  role: text,
  /** Top-level declarations of `src/refactored/`, or members of one, as in `Editor.undo`. */
  playedBy: z.array(text).default([]),
  /** Where the declarations are, if not in `src/refactored/`: a folder of `src/`. */
  folder: text.default("refactored"),
  /** What it does here, or who plays it when no declaration does. */
  note: text,
});

const common = {
  title: text,
  /** Lessons are listed by this within their category, then by id. */
  order: z.number().default(100),
  aliases: z.array(text).default([]),
  /** What a programmer sees in code that needs this lesson. */
  smells: z.array(text).min(1),
  /** What a programmer wants to do, completing "I want to …". */
  wishes: z.array(text).min(1),
  related: z.array(text).default([]),
  debrief: z.array(question).min(2),
};

export const patternSchema = z.strictObject({
  ...common,
  category: z.enum(CATEGORIES).exclude(["katas"]),
  roles: z.array(role).default([]),
  hints,
  traps: z.array(trap).min(1),
});

export const kataSchema = z.strictObject(common);

/** Step 0 is given code, so there is nothing to hint at. */
export const givenSchema = z.strictObject({ title: text, reason: text });

const anyStep = givenSchema.extend({
  hints,
  refactoring: z
    .custom<Refactoring>(isRefactoring, "must be one of those in shared/lesson/src/refactorings.ts")
    .optional(),
  /** Files of the step before that this one deletes. */
  remove: z.array(text).default([]),
});

export const moveSchema = anyStep.extend({
  /** Names of the change tests that this move makes pass. The last move has all the rest. */
  passes: z.array(text).default([]),
  /** Files that this move leaves as `src/refactored/` has them, such as "src/formats.ts". */
  finished: z.array(text).default([]),
});

export const stepSchema = anyStep.extend({
  traps: z.array(trap).default([]),
  /** No test can see this move, so only its design rules tell that it has been made. */
  tidy: z.boolean().default(false),
  /** Names of earlier tests that this step drops on purpose. */
  retires: z.array(text).default([]),
});

export type Category = (typeof CATEGORIES)[number];
export type Edit = z.output<typeof edit>;
export type Shortcut = z.input<typeof shortcutSchema>;
export type Trap = z.output<typeof trap>;
export type Role = z.output<typeof role>;
export type Question = z.output<typeof question>;
export type PatternLesson = z.input<typeof patternSchema>;
export type KataLesson = z.input<typeof kataSchema>;
export type Move = z.input<typeof moveSchema>;
export type KataStep = z.input<typeof stepSchema> | z.input<typeof givenSchema>;
