import { endsLesson, overrulingOf, type Verdict, verdictJson } from "@pattern-katas/judge";
import type { Context } from "../context.ts";
import { locatePractice } from "../practice-folder/locate.ts";
import { advance } from "../practice-folder/moves.ts";
import { type Checked, checkFolder, isCurrent } from "../practice-folder/check.ts";
import type { Practice } from "../practice-folder/practice.ts";
import { print, wrap } from "../ui/text.ts";
import { briefView, debriefView, verdictView } from "../ui/views.ts";
import { savedText, whatNextText } from "../ui/actions.ts";
import { inPractice, offerMoves, suggest, undoBy } from "./session.ts";

export async function check(
  context: Context,
  { json, output }: { json: boolean; output?: boolean },
): Promise<number> {
  const verdict = await currentVerdict(context, locatePractice(context));
  if (json) print(verdictJson(verdict));
  else
    print(
      verdictView(verdict, context, output),
      overruling(context, verdict),
      waysOn(context, verdict),
    );
  return verdict.done ? 0 : 1;
}

export async function next(context: Context, options: { anyway?: boolean }): Promise<number> {
  const dir = locatePractice(context);
  const verdict = await currentVerdict(context, dir);
  const { lesson, step, done, works } = verdict;
  if (!done && !(works && options.anyway)) {
    const skip = step.number < lesson.slugs.length && { [`goto ${step.number + 1}`]: "skip it" };
    const solve = "take our solution; yours is saved";
    const ways = { ...WHEN_STUCK, ...offerMoves(lesson), solve, ...skip };
    const refusal =
      options.anyway &&
      wrap("--anyway passes over design rules only. The tests and types must pass.");
    print(
      verdictView(verdict, context),
      refusal,
      overruling(context, verdict),
      suggest(context, ways),
    );
    return 1;
  }
  // Asked again under the lock, so that only the code that passed is committed.
  const hasMoved = inPractice(
    context,
    (practice) => isCurrent(verdict, practice) && moveOn(context, practice, verdict),
    dir,
  );
  return hasMoved ? 0 : next(context, options);
}

function moveOn(context: Context, practice: Practice, verdict: Verdict): true {
  const { lesson, step, done } = verdict;
  const saved = advance(practice, verdict);
  const isLast = endsLesson(verdict);
  print(
    wrap(
      `Step ${step.number} is ${done ? "done and committed" : "committed as you wrote it, and counts as done"}.`,
    ),
    savedText(saved, undoBy(context)),
    isLast ? debriefView(lesson) : briefView(lesson, practice.step),
    isLast ? whatNextText(context, lesson) : suggest(context, { check: "when you are ready" }),
  );
  return true;
}

const WHEN_STUCK = { hint: "a nudge", diff: "your code against the solution" };

function overruling({ spell }: Context, { done, works }: Verdict): string | false {
  return works && !done && wrap(overrulingOf(`run \`${spell("next --anyway")}\``));
}

function waysOn(context: Context, verdict: Verdict): string {
  const { done, lesson, step } = verdict;
  if (!done) return suggest(context, { ...WHEN_STUCK, ...offerMoves(lesson) });
  return suggest(context, {
    next: endsLesson(verdict) ? "commit, and read the debrief" : "commit and go on",
    ...(step.tidy && { diff: "compare shapes" }),
  });
}

/** The lock is not held while the tests run, so code that is saved meanwhile is judged afresh. */
export async function currentVerdict(context: Context, dir: string): Promise<Checked> {
  for (;;) {
    const practice = inPractice(context, (opened) => opened, dir);
    const verdict = await checkFolder(practice, context.runner);
    if (isCurrent(verdict, practice)) return verdict;
  }
}
