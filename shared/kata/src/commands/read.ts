import { stepLabel } from "@pattern-katas/judge";
import type { Lesson } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { solutionCommits } from "../practice-folder/history.ts";
import { tagOf } from "../practice-folder/solution.ts";
import { Screen } from "../ui/screen.ts";
import { hasTerminal, paint, print, progressBar, wrap } from "../ui/text.ts";
import { commitView } from "../ui/views.ts";
import { parseStep } from "./step-number.ts";

export function steps({ root }: Context, lesson: Lesson): number {
  const rows = solutionCommits(root, lesson).map(({ step, id }) =>
    wrap(step.title, paint("yellow", `${tagOf(step.number)} ${id.slice(0, 7)} `)),
  );
  print(rows.join("\n"));
  return 0;
}

export function show({ root }: Context, lesson: Lesson, number: string): number {
  const step = parseStep(lesson, number, 0);
  print(
    ...solutionCommits(root, lesson)
      .filter((commit) => commit.step === step)
      .map(commitView),
  );
  return 0;
}

export async function walk({ root }: Context, lesson: Lesson): Promise<number> {
  const commits = solutionCommits(root, lesson);
  if (!hasTerminal()) {
    print(...commits.map(commitView));
    return 0;
  }

  const last = commits.length - 1;
  let at = 0;
  const screen = new Screen(
    () => {
      const commit = commits[at];
      const place = commit ? stepLabel(lesson, commit.step) : "";
      return {
        header: wrap(`${paint("bold", lesson.title)}  ${progressBar(at, last)}  ${place}`),
        body: commit ? commitView(commit) : "",
        footer: wrap(paint("dim", "← → step · ↑ ↓ scroll · q quit")),
      };
    },
    (key) => {
      const moves = { left: at - 1, p: at - 1, right: at + 1, n: at + 1, home: 0, end: last };
      at = Math.min(Math.max(new Map(Object.entries(moves)).get(key) ?? at, 0), last);
      screen.show();
    },
  );
  screen.show();
  await screen.closed;
  return 0;
}
