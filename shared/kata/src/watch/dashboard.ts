import { relative } from "node:path";
import { endsLesson, overrulingOf, stepLabel } from "@pattern-katas/judge";
import { hasMoves } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { messageOf } from "../errors.ts";
import { advance } from "../practice-folder/moves.ts";
import { withPractice } from "../practice-folder/open.ts";
import type { Practice } from "../practice-folder/practice.ts";
import { type Checked, isCurrent } from "../practice-folder/check.ts";
import { diffText, hintText, resetText, undoText, whatNextText } from "../ui/actions.ts";
import { type Page, Screen } from "../ui/screen.ts";
import { blocks, paint, printable, progressBar, wrap } from "../ui/text.ts";
import { briefView, debriefView, findingsView, headlineView } from "../ui/views.ts";
import type { LoopListener } from "./check-loop.ts";

/** `watch` in a terminal: one screen, redrawn on every verdict and key. */
export class Dashboard implements LoopListener {
  readonly screen: Screen;
  readonly #context: Context;
  #practice: Practice;
  #verdict: Checked | undefined;
  #isChecking = true;
  /** The brief leads on reaching a step, and the failures once the learner has saved. */
  #briefLeads = true;
  #showsAllOutput = false;
  /** The answer to the last key. */
  #panel = "";
  /** A panel about replaced files has to outlast the verdict that those files set off. */
  #panelOutlastsVerdict = false;

  constructor(context: Context, practice: Practice, afterKey: () => void) {
    this.#context = context;
    this.#practice = practice;
    this.#announce(practice.notices);
    this.screen = new Screen(
      () => this.#page(),
      (key) => {
        this.#press(key);
        afterKey();
        this.screen.show();
      },
    );
  }

  opened(practice: Practice): void {
    if (practice.step.slug !== this.#practice.step.slug) {
      this.#verdict = undefined;
      this.#briefLeads = true;
    }
    this.#practice = practice;
    this.#announce(practice.notices);
  }

  checking(): void {
    this.#isChecking = true;
    this.screen.draw();
  }

  judged(verdict: Checked): void {
    const isFirst = this.#verdict === undefined;
    if (!isFirst) this.#briefLeads = false;
    if (!isFirst && !this.#panelOutlastsVerdict) this.#panel = "";
    this.#panelOutlastsVerdict = false;
    this.#verdict = verdict;
    this.#isChecking = false;
    if (isFirst) this.screen.draw();
    else this.screen.show();
  }

  #announce(notices: readonly string[]): void {
    if (notices.length === 0) return;
    this.#panel = blocks(...notices.map((notice) => wrap(notice)));
    this.#panelOutlastsVerdict = true;
  }

  #press(key: string): void {
    if (key === "b" || key === "escape") {
      this.#briefLeads = key === "b" && (this.#panel !== "" || !this.#briefLeads);
      this.#panel = "";
      return;
    }
    if (key === "o") {
      this.#showsAllOutput = !this.#showsAllOutput;
      this.#briefLeads = false;
      return;
    }
    const undo = (id: number) => `Press u, or run \`${this.#context.spell(`restore ${id}`)}\`,`;
    const actions = new Map<string, (practice: Practice) => string>([
      ["n", (practice) => this.#next(practice, { anyway: false })],
      ["a", (practice) => this.#next(practice, { anyway: true })],
      ["h", (practice) => hintText(practice, { withEarlier: true })],
      ["d", (practice) => diffText(this.#context, practice)],
      ["r", (practice) => resetText(practice, undo)],
      ["u", (practice) => undoText(practice, undo)],
    ]);
    const action = actions.get(key);
    if (!action) return;
    try {
      this.#panel = withPractice(this.#context, this.#practice.dir, (practice) =>
        blocks(...practice.notices.map((notice) => wrap(notice)), action(practice)),
      );
      this.#panelOutlastsVerdict = key === "r" || key === "u";
    } catch (error) {
      this.#panel = wrap(paint("red", printable(messageOf(error))));
    }
  }

  #next(practice: Practice, { anyway }: { anyway: boolean }): string {
    if (!this.#verdict || !isCurrent(this.#verdict, practice))
      return "Still checking. Press n again.";
    if (!(anyway ? this.#verdict.works : this.#verdict.done)) {
      return wrap("Not yet. Press h for a hint, or d to see the solution beside your code.");
    }
    const saved = advance(practice, this.#verdict);
    if (endsLesson(this.#verdict)) {
      return blocks(debriefView(practice.lesson), whatNextText(this.#context, practice.lesson));
    }
    return saved === undefined ? "" : wrap(`The tests that you edited are in attempt ${saved}.`);
  }

  #page(): Page {
    const { lesson, step, progress, dir } = this.#practice;
    const verdict = this.#verdict;
    const done = lesson.slugs.filter((slug) => progress.done.includes(slug)).length;
    const status =
      verdict && !this.#isChecking
        ? headlineView(verdict)
        : paint("dim", `${stepLabel(lesson, step)}: checking…`);
    const brief = briefView(lesson, step);
    const canOverrule = verdict?.works && !verdict.done;
    const overruling = canOverrule && wrap(overrulingOf("press a, for `next --anyway`,"));
    const isLongLeap = !verdict?.done && !lesson.challenge && hasMoves(lesson);
    const guided = this.#context.spell(`start ${lesson.id} --guided --watch`);
    const moves =
      isLongLeap && paint("dim", `To take it in small moves, quit and run:\n  ${guided}`);
    const showing = {
      spell: this.#context.spell,
      seeAll: this.#showsAllOutput ? undefined : "press o",
    };
    const findings = verdict && blocks(findingsView(verdict, showing), overruling, moves);
    const keys = "h hint · d diff · b brief · r reset · u undo · q quit";
    const next = verdict?.done ? `${paint(["green", "bold"], "n next")} · ` : "";
    return {
      header: [
        wrap(`${paint("bold", lesson.title)}  ${progressBar(done, lesson.slugs.length)}`),
        wrap(
          paint("dim", `Edit and save in ${printable(relative(this.#context.cwd, `${dir}/src`))}`),
        ),
        wrap(status),
      ].join("\n"),
      body: blocks(this.#panel, ...(this.#briefLeads ? [brief, findings] : [findings, brief])),
      footer: wrap(next + paint("dim", keys)),
    };
  }
}
