import type { Context } from "../context.ts";
import { locatePractice } from "../practice-folder/locate.ts";
import { advance } from "../practice-folder/moves.ts";
import { isCurrent, judge, type Verdict, verdictJson } from "../practice-folder/verdict.ts";
import type { Practice } from "../practice-folder/practice.ts";
import { withRunner } from "../runner/runner.ts";
import { print, wrap } from "../ui/text.ts";
import { briefView, debriefView, verdictView } from "../ui/views.ts";
import { savedText } from "./actions.ts";
import { inPractice, suggest, undoBy } from "./session.ts";

export function check(context: Context, { json }: { json: boolean }): Promise<number> {
  return withVerdict(context, locatePractice(context), (verdict) => {
    if (json) print(verdictJson(verdict));
    else print(verdictView(verdict), waysOn(context, verdict));
    return verdict.done ? 0 : 1;
  });
}

export function next(context: Context): Promise<number> {
  return withVerdict(context, locatePractice(context), (verdict, practice) => {
    const { lesson, step, done } = verdict;
    if (!done) {
      const skip = step.number < lesson.slugs.length && { [`goto ${step.number + 1}`]: "skip it" };
      const ways = { ...WHEN_STUCK, solve: "take our solution; yours is saved", ...skip };
      print(verdictView(verdict), suggest(context, ways));
      return 1;
    }
    const saved = advance(practice);
    const isLast = step.number === lesson.slugs.length;
    print(
      wrap(`Step ${step.number} is done and committed.`),
      savedText(saved, undoBy(context)),
      isLast ? debriefView(lesson) : briefView(lesson, practice.step),
      suggest(
        context,
        isLast ? { list: "choose the next lesson" } : { check: "when you are ready" },
      ),
    );
    return 0;
  });
}

const WHEN_STUCK = { hint: "a nudge", diff: "your code against the solution" };

function waysOn(context: Context, { done, step }: Verdict): string {
  if (!done) return suggest(context, WHEN_STUCK);
  return suggest(context, {
    next: "commit and go on",
    ...(step.tidy && { diff: "compare shapes" }),
  });
}

/**
 * The lock is not held while the tests run. So `use` is called only once the folder is locked again
 * and still holds the code that was judged; otherwise the newer code is judged.
 */
export function withVerdict(
  context: Context,
  dir: string,
  use: (verdict: Verdict, practice: Practice) => number,
): Promise<number> {
  return withRunner(context, async (runner) => {
    for (;;) {
      const verdict = await judge(
        inPractice(context, (practice) => practice, dir),
        runner,
      );
      const exitCode = inPractice(
        context,
        (practice) => (isCurrent(verdict, practice) ? use(verdict, practice) : undefined),
        dir,
      );
      if (exitCode !== undefined) return exitCode;
    }
  });
}
