import { existsSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { watch } from "chokidar";
import type { Context } from "../context.ts";
import { UsageError } from "../errors.ts";
import { isPractice } from "../practice-folder/locate.ts";
import { withPractice } from "../practice-folder/open.ts";
import type { Practice } from "../practice-folder/practice.ts";
import { progressPath } from "../practice-folder/progress.ts";
import { filesBelow } from "../practice-folder/source.ts";
import { type Checked, checkFolder, isCurrent } from "../practice-folder/check.ts";

/** Long enough for an editor to finish truncating and writing, and too short to feel. */
const SETTLE_MS = 5;
/** An empty or missing file may be a slow save caught halfway, so that news waits this long. */
const HALF_SAVED_MS = 300;
const POLL_MS = 100;
/** File events can be merged or lost, so even with them the folder is looked at this often. */
const SAFETY_POLL_MS = 500;
/** A run that is older than this, and already out of date, is not worth waiting for. */
const CANCEL_AFTER_MS = 1500;

export interface LoopListener {
  opened(practice: Practice): void;
  checking(): void;
  judged(verdict: Checked): void;
}

/**
 * Judges the folder whenever it differs from what was last judged. Events and timers only prompt a
 * look, so a save is never dropped, and a verdict is given only if the code is still the same.
 */
export class CheckLoop {
  readonly #context: Context;
  readonly #dir: string;
  readonly #listener: LoopListener;
  #opened: { practice: Practice; progress: string } | undefined;
  #judged = "";
  #running: { stamp: string; since: number; abort: AbortController } | undefined;
  #isStopped = false;
  #fail: (error: unknown) => void = () => {};

  constructor(context: Context, dir: string, listener: LoopListener) {
    this.#context = context;
    this.#dir = dir;
    this.#listener = listener;
  }

  /** Runs until `quit` settles, and rejects if the folder can no longer be judged. */
  async run(quit: Promise<void>, poll: boolean): Promise<void> {
    const failed = new Promise<never>((_resolve, reject) => (this.#fail = reject));
    const timer = setInterval(this.look, poll ? POLL_MS : SAFETY_POLL_MS);
    const ignored = (path: string) => !/^(src|test|$)/.test(relative(this.#dir, path));
    const watcher = poll
      ? undefined
      : watch(this.#dir, { ignored, ignoreInitial: true, atomic: false, followSymlinks: false })
          .on("raw", () => setTimeout(this.look, SETTLE_MS))
          .on("error", () => {}); // The timer carries on without events.
    this.look();
    try {
      await Promise.race([quit, failed]);
    } finally {
      this.#isStopped = true;
      clearInterval(timer);
      await watcher?.close();
    }
  }

  readonly look = (): void => {
    this.#check().catch(this.#fail);
  };

  async #check(): Promise<void> {
    if (this.#isStopped) return;
    const practice = this.#practice();
    const stamp = this.#stamp(practice);
    if (this.#running) {
      const { since, abort } = this.#running;
      if (stamp !== this.#running.stamp && Date.now() - since > CANCEL_AFTER_MS) abort.abort();
      return;
    }
    if (stamp === this.#judged) return;

    const abort = new AbortController();
    this.#running = { stamp, since: Date.now(), abort };
    this.#listener.checking();
    const verdict = await checkFolder(practice, this.#context.runner, abort.signal);
    if (verdict.source.faults.length > 0) await sleep(HALF_SAVED_MS);
    this.#running = undefined;
    if (this.#isStopped) return;

    const isFresh = !abort.signal.aborted && isCurrent(verdict, this.#practice());
    this.#judged = isFresh ? stamp : "";
    if (isFresh) this.#listener.judged(verdict);
    this.look();
  }

  /** Opening takes the lock and runs git, so it is done again only when the progress has changed. */
  #practice(): Practice {
    const path = progressPath(this.#dir);
    const read = () => (existsSync(path) ? readFileSync(path, "utf8") : "");
    if (this.#opened?.progress !== read()) {
      if (!isPractice(this.#dir)) {
        throw new UsageError(`${this.#dir} has been moved or deleted. Start the lesson again.`);
      }
      this.#opened = withPractice(this.#context, this.#dir, (practice) => ({
        practice,
        progress: read(),
      }));
      this.#listener.opened(this.#opened.practice);
    }
    return this.#opened.practice;
  }

  #stamp({ progress }: Practice): string {
    const files = ["src", "test"].flatMap((folder) => filesBelow(this.#dir, folder));
    const stats = files.map((path) => {
      const { ino, size, ctimeMs } =
        statSync(join(this.#dir, path), { throwIfNoEntry: false }) ?? {};
      return [path, ino, size, ctimeMs];
    });
    return JSON.stringify([progress.step, progress.edition, stats]);
  }
}
