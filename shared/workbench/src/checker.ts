import { judge, type Runner, sourceOf, type Verdict } from "@pattern-katas/judge";
import type { Files, Step } from "@pattern-katas/lesson/model";
import type { Practice } from "./practice.ts";

export const TYPING_PAUSE_MS = 250;
/** A run that is older than this, and already out of date, is not worth waiting for. */
const CANCEL_AFTER_MS = 1500;

/** Keeps a verdict on the learner's code, one run at a time. */
export class Checker {
  /** The latest on this step, which may be about older code. */
  verdict: Verdict | undefined;
  /** Why the code could not be judged at all, such as a failed download. */
  error: string | undefined;
  readonly #practice: Practice;
  readonly #runner: Runner;
  readonly #onChange: () => void;
  #judged: { step: Step; code: Files } | undefined;
  #running: Promise<void> | undefined;
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(practice: Practice, runner: Runner, onChange: () => void) {
    this.#practice = practice;
    this.#runner = runner;
    this.#onChange = onChange;
    practice.onChange(() => {
      if (this.verdict?.step !== practice.step) this.verdict = undefined;
      clearTimeout(this.#pause);
      this.#pause = setTimeout(() => void this.settle(), TYPING_PAUSE_MS);
    });
  }

  get isCurrent(): boolean {
    return this.#judged !== undefined && this.#isAsNow(this.#judged);
  }

  /** Judges now, and resolves when the verdict is about the code as it stands. */
  async settle(): Promise<Verdict | undefined> {
    if (this.error !== undefined) this.#judged = undefined;
    while (!this.isCurrent) {
      this.#running ??= this.#run().finally(() => (this.#running = undefined));
      await this.#running;
    }
    return this.verdict;
  }

  async #run(): Promise<void> {
    const { lesson, step, code } = this.#practice;
    const abort = new AbortController();
    const watchdog = setInterval(() => {
      if (!this.#isAsNow({ step, code })) abort.abort();
    }, CANCEL_AFTER_MS);

    const outcome = await judge(lesson, step, sourceOf(code), this.#runner, abort.signal).then(
      (verdict) => ({ verdict, error: undefined }),
      (error: unknown) => ({
        verdict: undefined,
        error: error instanceof Error ? error.message : String(error),
      }),
    );
    clearInterval(watchdog);
    if (abort.signal.aborted || !this.#isAsNow({ step, code })) return;
    ({ verdict: this.verdict, error: this.error } = outcome);
    this.#judged = { step, code };
    this.#onChange();
  }

  #isAsNow({ step, code }: { step: Step; code: Files }): boolean {
    return step === this.#practice.step && code === this.#practice.code;
  }
}
