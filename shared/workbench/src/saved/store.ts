import type { Files } from "@pattern-katas/lesson/model";
import { sameFiles } from "../files.ts";
import * as saved from "./format.ts";
import type { Shelf } from "./shelf.ts";

export interface Attempt extends Omit<saved.Attempt, "code" | "format"> {
  readonly key: string;
  readonly code: Files;
}

export const filesOf = ({ code }: Pick<saved.Work, "code">): Files => new Map(Object.entries(code));

/** One lesson's saved work, as one of perhaps several tabs sees it. */
export class Store {
  readonly shelf: Shelf;
  readonly key: string;
  #lastSeen: string | undefined;

  constructor(shelf: Shelf, key: string) {
    this.shelf = shelf;
    this.key = key;
  }

  /** Whether another tab has saved since this one last read or wrote. */
  get isBehind(): boolean {
    const text = this.shelf.get(this.key);
    return text !== undefined && text !== this.#lastSeen;
  }

  read(): saved.Work | "damaged" | undefined {
    const text = (this.#lastSeen = this.shelf.get(this.key));
    if (text === undefined) return undefined;
    const work = saved.parse(saved.work, text);
    if (work) return work;
    if (saved.isNewer(text)) {
      this.shelf.leaveAlone();
      return undefined;
    }
    // It may hold code that a person can still read, so it is kept where Restore shows it.
    const code = new Map([["src/index.ts", text]]);
    this.saveAttempt({ step: "", reason: "saved work that could not be read", code });
    return "damaged";
  }

  write(work: saved.Work): void {
    const theirs = this.isBehind ? this.read() : undefined;
    if (typeof theirs === "object") {
      this.saveAttempt({ step: theirs.step, reason: "from another tab", code: filesOf(theirs) });
    }
    const done = new Set([...work.done, ...(typeof theirs === "object" ? theirs.done : [])]);
    this.#lastSeen = JSON.stringify({ ...work, done: [...done] });
    this.shelf.set(this.key, this.#lastSeen);
  }

  codeLeftOn(slug: string): Files | undefined {
    const left = saved.parse(saved.left, this.shelf.get(`${this.key}/left/${slug}`));
    return left && filesOf(left);
  }

  leave(slug: string, code: Files): void {
    this.#put(`${this.key}/left/${slug}`, { code: Object.fromEntries(code) });
  }

  /** Newest first. */
  attempts(): Attempt[] {
    return this.shelf
      .keys(`${this.key}/attempt/`)
      .flatMap((key) => {
        const attempt = saved.parse(saved.attempt, this.shelf.get(key));
        return attempt ? [{ ...attempt, key, code: filesOf(attempt) }] : [];
      })
      .toSorted((a, b) => b.savedAt - a.savedAt);
  }

  /** Saving the same work twice running makes one attempt. */
  saveAttempt({ step, reason, code }: Pick<Attempt, "step" | "reason" | "code">): void {
    const [latest] = this.attempts();
    if (latest?.step === step && sameFiles(latest.code, code)) return;
    const savedAt = Math.max(Date.now(), (latest?.savedAt ?? 0) + 1);
    // Two tabs may save in the same millisecond.
    const id = `${savedAt}-${Math.random().toString(36).slice(2, 8)}`;
    this.#put(`${this.key}/attempt/${id}`, {
      step,
      reason,
      savedAt,
      code: Object.fromEntries(code),
    });
  }

  #put(key: string, fields: object): void {
    this.shelf.set(key, JSON.stringify({ format: saved.FORMAT, ...fields }));
  }
}
