// The commands that act on a practice folder without running tests.
import type { Context } from "../context.ts";
import { UsageError } from "../errors.ts";
import { listAttempts } from "../practice-folder/attempts.ts";
import * as moves from "../practice-folder/moves.ts";
import type { Practice } from "../practice-folder/practice.ts";
import { blocks, paint, print, progressBar, wrap } from "../ui/text.ts";
import { briefView } from "../ui/views.ts";
import { diffText, hintText, resetText, restoreText, savedText } from "../ui/actions.ts";
import { inPractice, shortPath, suggest, undoBy } from "./session.ts";
import { parseStep } from "./step-number.ts";

function run(context: Context, act: (practice: Practice) => string): number {
  print(inPractice(context, act));
  return 0;
}

export const hint = (context: Context) =>
  run(context, (practice) => hintText(practice, { withEarlier: false }));

export const diff = (context: Context) => run(context, (practice) => diffText(context, practice));

export const reset = (context: Context, { all }: { all?: boolean }) =>
  run(context, (practice) => {
    if (!all) return resetText(practice, undoBy(context));
    const saved = moves.startOver(practice);
    return blocks(
      "The lesson is back at its start, with no step done.",
      savedText(saved, undoBy(context)),
      briefView(practice.lesson, practice.step),
      suggest(context, { "restore --list": "the work that was saved, step by step" }),
    );
  });

export const solve = (context: Context) =>
  run(context, (practice) => {
    const saved = moves.solve(practice);
    return blocks(
      `The solution to step ${practice.step.number} is in place.`,
      savedText(saved, undoBy(context)),
      suggest(context, { next: "commit and go on" }),
    );
  });

export const restore = (context: Context, id: string | undefined, list: boolean) =>
  run(context, (practice) =>
    list ? attemptsText(practice) : restoreText(practice, id, undoBy(context)),
  );

export const goto = (context: Context, number: string) =>
  run(context, (practice) => goToText(context, practice, number));

export const prev = (context: Context) =>
  run(context, (practice) => {
    if (practice.step.number > 1) return goToText(context, practice, `${practice.step.number - 1}`);
    throw new UsageError(`Step 1 is the first. To begin it again: ${context.spell("reset")}`);
  });

export const status = (context: Context) =>
  run(context, ({ lesson, step, progress, dir }) => {
    const total = lesson.slugs.length;
    const done = lesson.slugs.filter((slug) => progress.done.includes(slug)).length;
    return blocks(
      `${paint("bold", lesson.title)} in ${shortPath(context, dir)}\n` +
        `${progressBar(done, total)} ${done} of ${total} done`,
      briefView(lesson, step),
    );
  });

function goToText(context: Context, practice: Practice, number: string): string {
  const { lesson } = practice;
  const step = parseStep(lesson, number, 1);
  if (step.slug === practice.step.slug) {
    return blocks(
      wrap("You are on that step already. Its brief and tests are back as the lesson has them."),
      savedText(moves.refresh(practice), undoBy(context)),
      briefView(lesson, step),
    );
  }
  const { saved, isOwnCode } = moves.goTo(practice, step);
  return blocks(
    wrap(
      `Now on step ${step.number}, with ${isOwnCode ? "the code you left there" : "our start"}.`,
    ),
    savedText(saved, undoBy(context)),
    briefView(lesson, step),
  );
}

function attemptsText({ git, lesson }: Practice): string {
  const rows = listAttempts(git).map(({ id, savedAt, step, reason }) => {
    const number = lesson.slugs.indexOf(step) + 1;
    const when = savedAt.toLocaleString("sv").slice(0, 16); // Swedish dates are ISO dates.
    return `${String(id).padStart(3)}  ${when}  step ${number || `"${step}"`}, ${reason}`;
  });
  return rows.join("\n") || "No attempt has been saved yet.";
}
