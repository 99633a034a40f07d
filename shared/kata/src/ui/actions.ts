// What a command and its key in `watch` have in common: do it, and say what happened.
import { hasMoves, type Lesson } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { UsageError } from "../errors.ts";
import { listAttempts } from "../practice-folder/attempts.ts";
import { diffCode } from "../practice-folder/history.ts";
import { reset, restore, type Saved } from "../practice-folder/moves.ts";
import type { Practice } from "../practice-folder/practice.ts";
import { readSource } from "../practice-folder/source.ts";
import { lessonAfter } from "../practice-folder/standings.ts";
import { blocks, paint, wrap } from "./text.ts";
import { diffView, hintsView } from "./views.ts";

/** The start of a sentence that tells the learner how to get an attempt back. */
export type Undo = (id: number) => string;

export function savedText(saved: Saved, undo: Undo): string | undefined {
  if (saved === undefined) return undefined;
  return wrap(`Your work is saved as attempt ${saved}. ${undo(saved)} to bring it back.`);
}

export function hintText(practice: Practice, { withEarlier }: { withEarlier: boolean }): string {
  const { step, progress } = practice;
  const before = progress.hints.find((entry) => entry.step === step.slug)?.shown ?? 0;
  if (before >= step.hints.length) {
    return blocks(
      hintsView(step, 0, before),
      wrap("That is all of them. The diff shows the rest."),
    );
  }
  const others = progress.hints.filter((entry) => entry.step !== step.slug);
  practice.record({ hints: [...others, { step: step.slug, shown: before + 1 }] });
  return hintsView(step, withEarlier ? 0 : before, before + 1);
}

export function diffText({ root }: Context, { dir, step }: Practice): string {
  const diff = diffCode(root, readSource(dir).files, step.files);
  return diff === "" ? wrap("Your code is the same as this step's solution.") : diffView(diff);
}

export function resetText(practice: Practice, undo: Undo): string {
  const saved = reset(practice);
  return blocks(`Step ${practice.step.number} is back at its start.`, savedText(saved, undo));
}

export function restoreText(practice: Practice, id: string | undefined, undo: Undo): string {
  const attempts = listAttempts(practice.git);
  if (attempts.length === 0) {
    throw new UsageError(
      "There is no saved attempt. One is saved whenever solve, reset or goto replaces your work.",
    );
  }
  const attempt = attempts.findLast((saved) => id === undefined || String(saved.id) === id);
  if (!attempt) {
    throw new UsageError(
      `There is no attempt ${JSON.stringify(id)}. \`kata restore --list\` shows those there are.`,
    );
  }
  const saved = restore(practice, attempt);
  return blocks(
    `Attempt ${attempt.id} is back, on step ${practice.step.number}.`,
    saved !== attempt.id && savedText(saved, undo),
  );
}

/** Unlike `restore`, this never changes the step. */
export function undoText(practice: Practice, undo: Undo): string {
  const attempt = listAttempts(practice.git).findLast(({ step }) => step === practice.step.slug);
  if (!attempt) return wrap("There is nothing to undo on this step. Your code is as you left it.");
  return restoreText(practice, String(attempt.id), undo);
}

export function whatNextText(context: Context, finished: Lesson): string {
  const next = lessonAfter(context, finished.id);
  if (!next) return wrap("That was the last lesson on the path: you have finished the course.");
  const command = context.spellAnywhere(`start ${next.id}${hasMoves(next) ? " --guided" : ""}`);
  return `Next on the path is ${paint("bold", next.title)}:\n  ${paint("cyan", command)}`;
}
