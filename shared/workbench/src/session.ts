import { endsLesson } from "@pattern-katas/judge";
import type { Files, Lesson, Step } from "@pattern-katas/lesson/model";
import { Checker } from "./checker.ts";
import { ENTRY } from "./files.ts";
import type { Opened } from "./open.ts";
import type { Practice } from "./practice.ts";
import type { Language, OnProgress, Runtime } from "./runtime/contract.ts";
import type { Attempt } from "./saved/store.ts";

export type Dialog = "diff" | "restore" | "share" | "debrief" | "add" | "rename";

/** What the page shows, and what its buttons do. */
export class Session {
  readonly practice: Practice;
  readonly checker: Checker;
  readonly language: Language;
  readonly #openOwn: Opened["openOwn"];
  /** The answer to the last button. */
  notice: string;
  dialog: Dialog | undefined;
  /** How much of the downloads has arrived, from 0 to 1. */
  loaded = 0;
  /** A new object each time, so that the editor goes there again. */
  jump: { readonly line: number } | undefined;
  onChange = () => {};
  #path = ENTRY;

  constructor({ practice, openOwn }: Opened, startRuntime: (onProgress: OnProgress) => Runtime) {
    const { runner, language } = startRuntime((loaded, total) =>
      this.#update(() => (this.loaded = total > 0 ? loaded / total : 0)),
    );
    this.practice = practice;
    this.notice = practice.notice;
    this.language = language;
    this.#openOwn = openOwn;
    this.checker = new Checker(practice, runner, () => this.onChange());
    practice.onChange(() => this.#update(() => (this.notice = "")));
    void this.checker.settle();
  }

  get isFromLink(): boolean {
    return this.#openOwn !== undefined;
  }

  /** The learner's code, and then this step's tests. */
  get files(): Files {
    const { code, step } = this.practice;
    return new Map([...code, ...[...step.files].filter(([path]) => path.startsWith("test/"))]);
  }

  /** The file in the editor. */
  get path(): string {
    const { files } = this;
    return [this.#path, ENTRY, ...files.keys()].find((path) => files.has(path)) ?? ENTRY;
  }

  show(path: string, line?: number): void {
    this.#update(() => {
      this.#path = path;
      this.jump = line === undefined ? undefined : { line };
    });
  }

  openDialog(dialog: Dialog | undefined): void {
    this.#update(() => (this.dialog = dialog));
  }

  solve(): void {
    this.#replaced(
      this.practice.solve(),
      `The solution to step ${this.practice.step.number} is in place.`,
    );
  }

  reset(): void {
    this.#replaced(
      this.practice.reset(),
      `Step ${this.practice.step.number} is back at its start.`,
    );
  }

  goTo(step: Step): void {
    if (step === this.practice.step) return;
    const isOwn = this.practice.store.codeLeftOn(step.slug) !== undefined;
    const code = isOwn ? "the code that you left there" : "our start";
    this.#replaced(this.practice.goTo(step), `Now on step ${step.number}, with ${code}.`);
  }

  restore(attempt: Attempt): void {
    this.dialog = undefined;
    const isSaved = this.practice.restore(attempt);
    this.#replaced(isSaved, `That attempt is back, on step ${this.practice.step.number}.`);
  }

  forget(attempt: Attempt): void {
    this.#update(() => this.practice.store.shelf.remove(attempt.key));
  }

  deleteFile(): void {
    const { path } = this;
    this.#replaced(this.practice.delete(path), `${path} is deleted.`);
  }

  changeForm(to: Lesson): void {
    this.practice.changeForm(to);
    this.#replaced(
      false,
      `You are now taking this ${to.challenge ? "by its moves" : "as one challenge"}. Your code is untouched.`,
    );
  }

  async next({ anyway }: { anyway: boolean }): Promise<void> {
    const { step } = this.practice;
    const verdict = await this.checker.settle();
    if (step !== this.practice.step) return; // A second press, while the first was waiting.
    if (!verdict || !(anyway ? verdict.works : verdict.done)) {
      return this.#update(
        () =>
          (this.notice =
            "This step is not finished. Try Hint, or see our solution beside yours with Diff."),
      );
    }
    this.practice.advance(verdict);
    if (endsLesson(verdict)) this.dialog = "debrief";
    this.#replaced(false, `Step ${step.number} is finished, and your code goes on with you.`);
  }

  /** Makes a link's code the learner's own. Returns whether that could be saved. */
  keepLink(): boolean {
    const { step, code, store } = this.practice;
    this.#openOwn?.().replace("before keeping a link's code", step, code);
    this.onChange();
    return !store.shelf.hasUnsaved;
  }

  #replaced(isSaved: boolean, news: string): void {
    this.#update(
      () => (this.notice = isSaved ? `${news} Restore brings back what you had.` : news),
    );
    void this.checker.settle();
  }

  #update(change: () => unknown): void {
    change();
    this.onChange();
  }
}
