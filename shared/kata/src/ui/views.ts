// Text that the one-shot commands and `watch` both show.
import { type Failure, headlineOf, stepLabel, type Verdict } from "@pattern-katas/judge";
import type { Lesson, Step } from "@pattern-katas/lesson";
import type { Checked } from "../practice-folder/check.ts";
import type { StepCommit } from "../practice-folder/history.ts";
import { tagOf } from "../practice-folder/solution.ts";
import { renderInline, renderMarkdown } from "./markdown.ts";
import { outputView } from "./output.ts";
import { blocks, paint, printable, wrap } from "./text.ts";

const MOST_FAILURES = 6;

export function briefView(lesson: Lesson, step: Step): string {
  const heading = paint("bold", `${stepLabel(lesson, step)}: ${step.title}`);
  return blocks(wrap(heading), renderMarkdown(step.brief));
}

export function headlineView(verdict: Verdict): string {
  const { outcome, detail } = headlineOf(verdict);
  return `${paint([verdict.done ? "green" : "yellow", "bold"], outcome)} ${detail}`.trimEnd();
}

export interface Showing {
  readonly spell: (command: string) => string;
  /** How to see all that the code printed. Without it, all is shown. */
  readonly seeAll?: string;
}

export function findingsView(verdict: Checked, { spell, seeAll }: Showing): string {
  const { step, failures, remarks, output, alteredTests } = verdict;
  const hidden = failures.length - MOST_FAILURES;
  const list = failures.slice(0, MOST_FAILURES).map(failureView);
  if (hidden > 0) list.push(paint("dim", `  and ${hidden} more`));
  return blocks(
    list.join("\n"),
    remarks.map((remark) => wrap(locatedView(remark), `  ${paint("dim", "·")} `)).join("\n"),
    output.length > 0 && outputView(verdict, seeAll),
    alteredTests.length > 0 &&
      wrap(
        `Missing or edited in your folder: ${alteredTests.join(", ")}. ` +
          `The verdict comes from the lesson's own copy. \`${spell(`goto ${step.number}`)}\` puts it back.`,
      ),
  );
}

export function verdictView(verdict: Checked, { spell }: Showing, allOutput = false): string {
  const seeAll = allOutput ? undefined : `run \`${spell("check --output")}\``;
  return [wrap(headlineView(verdict)), findingsView(verdict, { spell, seeAll })]
    .filter(Boolean)
    .join("\n");
}

export function hintsView(step: Step, from: number, to: number): string {
  const hints = step.hints.map((hint, index) =>
    wrap(`${paint("bold", `Hint ${index + 1} of ${step.hints.length}.`)} ${renderInline(hint)}`),
  );
  return blocks(...hints.slice(from, to));
}

export function debriefView(lesson: Lesson): string {
  return blocks(
    wrap(paint(["green", "bold"], `You have finished ${lesson.title}.`)),
    ...lesson.debrief.map(({ question }, index) => wrap(renderInline(question), `${index + 1}. `)),
    wrap(`Our answers are under "Debrief" in ${lesson.kind}s/${lesson.id}/README.md.`),
    lesson.related.length > 0 && wrap(`Related lessons: ${lesson.related.join(", ")}.`),
  );
}

export function diffView(diff: string): string {
  const lines = printable(diff)
    .trimEnd()
    .split("\n")
    .filter(
      (line) => !/^(index |(dis)?similarity index |new file mode |deleted file mode )/.test(line),
    );
  return lines.map((line) => paintDiffLine(line)).join("\n");
}

export function commitView({ step, id, diff }: StepCommit): string {
  return blocks(
    wrap(
      `${paint("yellow", `${tagOf(step.number)} ${id.slice(0, 7)}`)} ${paint("bold", step.title)}`,
    ),
    wrap(renderInline(step.reason)),
    diffView(diff),
  );
}

function paintDiffLine(line: string): string {
  if (/^(diff |--- |\+\+\+ |rename )/.test(line)) return paint("bold", line);
  if (line.startsWith("@@")) return paint("cyan", line);
  if (line.startsWith("+")) return paint("green", line);
  return line.startsWith("-") ? paint("red", line) : line;
}

function failureView(failure: Failure): string {
  const name = wrap(printable(failure.name), `  ${paint("red", "✗")} `);
  return `${name}\n${wrap(locatedView(failure), "    ")}`;
}

function locatedView({ message, at }: Pick<Failure, "message" | "at">): string {
  return printable(message) + (at ? `    ${paint("dim", printable(at))}` : "");
}
