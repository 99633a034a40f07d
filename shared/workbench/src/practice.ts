import {
  doneIn,
  type Files,
  type Lesson,
  placeIn,
  startOf,
  type Step,
  stepAt,
  under,
} from "@pattern-katas/lesson/model";
import { sameFiles } from "./files.ts";
import type { Forms } from "./lesson-pack.ts";
import { FORMAT, type Work } from "./saved/format.ts";
import { type Attempt, filesOf, type Store } from "./saved/store.ts";

type State = Omit<Work, "format" | "code" | "slugs"> & { readonly code: Files };

/** The learner's code and place in one lesson. Every change is saved as it is made. */
export class Practice {
  readonly forms: Forms;
  readonly store: Store;
  /** What opening the saved work had to mend or update, for the learner to read. */
  notice = "";
  #state: State;
  readonly #listeners = new Set<() => void>();

  /** `fresh` is where to begin if nothing has been saved. */
  constructor(forms: Forms, store: Store, fresh: { step: string; code?: Files }) {
    this.forms = forms;
    this.store = store;
    const code = fresh.code ?? under("src", stepAt(forms.challenge, 0).files);
    this.#state = { step: fresh.step, done: [], hints: {}, code };
    this.#load();
  }

  get lesson(): Lesson {
    return this.#lessonWith(this.#state.step);
  }

  get step(): Step {
    return stepAt(this.lesson, this.lesson.slugs.indexOf(this.#state.step) + 1);
  }

  get code(): Files {
    return this.#state.code;
  }

  get done(): readonly string[] {
    return this.#state.done;
  }

  get hintsShown(): number {
    return this.#state.hints[this.#state.step] ?? 0;
  }

  onChange(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Takes over what another tab has saved. That tab started from this one's work. */
  catchUp(): void {
    if (!this.store.isBehind) return;
    this.#load();
    this.#announce();
  }

  write(path: string, text: string): void {
    if (this.code.get(path) !== text) this.#change({ code: new Map(this.code).set(path, text) });
  }

  rename(from: string, to: string): void {
    const files = [...this.code].map(([path, text]) => [path === from ? to : path, text] as const);
    this.#change({ code: new Map(files) });
  }

  delete(path: string): boolean {
    return this.replace(
      `before deleting ${path}`,
      this.step,
      [...this.code].filter(([other]) => other !== path),
    );
  }

  hint(): void {
    const shown = Math.min(this.hintsShown + 1, this.step.hints.length);
    this.#change({ hints: { ...this.#state.hints, [this.step.slug]: shown } });
  }

  solve(): boolean {
    return this.replace("before Solve", this.step, under("src", this.step.files));
  }

  reset(): boolean {
    return this.replace("before Reset", this.step, this.#startOf(this.step));
  }

  goTo(step: Step): boolean {
    if (step === this.step) return false;
    const code = this.store.codeLeftOn(step.slug) ?? this.#startOf(step);
    return this.replace(`before going to step ${step.number}`, step, code);
  }

  restore(attempt: Attempt): boolean {
    return this.replace("before Restore", this.stepNamed(attempt.step) ?? this.step, attempt.code);
  }

  /** Code that is `finished` has made all the moves that were left. */
  advance({ finished }: { finished: boolean }): void {
    const { lesson, step } = this;
    const isEnd = finished || step.number === lesson.slugs.length;
    const made = [
      ...(finished ? lesson.slugs : [step.slug]),
      ...(isEnd ? (lesson.challenge?.slugs ?? []) : []),
    ];
    this.#moveTo(stepAt(lesson, isEnd ? lesson.slugs.length : step.number + 1), {
      done: [...new Set([...this.done, ...made])],
    });
  }

  /** The code stays as it is. */
  changeForm(to: Lesson): void {
    if (to === this.lesson) return;
    const { leftAt, done, step } = this.#state;
    const slug = to.slugs.find((it) => it === leftAt) ?? to.slugs.find((it) => !done.includes(it));
    const number = slug === undefined ? to.slugs.length : to.slugs.indexOf(slug) + 1;
    this.#moveTo(stepAt(to, number), { leftAt: to.challenge ? undefined : step });
  }

  stepNamed(slug: string): Step | undefined {
    return this.#lessonWith(slug).steps.find((step) => step.number > 0 && step.slug === slug);
  }

  /** All that replaces code comes through here. Returns whether there was work to save first. */
  replace(reason: string, step: Step, code: Iterable<readonly [string, string]>): boolean {
    // The course's own code needs no saving, and would bury the learner's among the attempts.
    const ours = [under("src", this.step.files), this.#startOf(this.step)];
    const isOwn = !ours.some((files) => sameFiles(files, this.code));
    if (isOwn) this.store.saveAttempt({ step: this.step.slug, reason, code: this.code });
    this.#moveTo(step, { code: new Map(code) });
    return isOwn;
  }

  #moveTo({ slug }: Step, changes: Partial<State>): void {
    if (slug !== this.step.slug) this.store.leave(this.step.slug, this.code);
    this.#change({ ...changes, step: slug });
  }

  #change(changes: Partial<State>): void {
    this.#state = { ...this.#state, ...changes };
    const code = Object.fromEntries(this.code);
    this.store.write({ ...this.#state, format: FORMAT, slugs: [...this.lesson.slugs], code });
    this.#announce();
  }

  #announce(): void {
    for (const listener of [...this.#listeners]) listener();
  }

  #load(): void {
    const saved = this.store.read();
    if (saved === "damaged") {
      this.notice = "Your saved work could not be read. What there was of it is under Restore.";
    }
    if (typeof saved !== "object") return;
    const { slugs } = this.#lessonWith(saved.step);
    const step = slugs[placeIn(slugs, saved)] ?? saved.step;
    if (step !== saved.step) {
      this.notice =
        "The lesson has been updated, and your step has a new name or place. Your code is untouched.";
    }
    this.#state = { ...saved, step, done: doneIn(slugs, saved), code: filesOf(saved) };
  }

  #lessonWith(slug: string): Lesson {
    const { challenge, guided } = this.forms;
    return guided && !challenge.slugs.includes(slug) ? guided : challenge;
  }

  #startOf(step: Step): Files {
    return under("src", startOf(this.#lessonWith(step.slug), step));
  }
}
