import type { Definition } from "../definition.ts";
import { tooLate } from "./refusals.ts";

/** Something to do once the outermost transaction has committed. */
export interface Work {
  readonly name: string;
  readonly definition: Definition;
  readonly run: () => unknown;
}

/** What differs from one database to the next. */
export interface Database {
  /** Milliseconds for which an outermost transaction may stay open. */
  readonly timeout: number;
  /** Begins, awaits `body`, and commits or rolls back. With a `host`, that is a savepoint. */
  transact<T>(transaction: Transaction, body: () => Promise<T>): Promise<T>;
}

let created = 0;

/** Tells the transactions that begin after this moment from those that began before it. */
export function beginsFromHere(): (transaction: Transaction) => boolean {
  const before = created;
  return ({ serial }) => serial > before;
}

/** One level of nesting: a transaction, a savepoint, or a stage whose `wrap` does the committing. */
export class Transaction {
  readonly serial = ++created;
  readonly parent: Transaction | undefined;
  readonly database: Database | undefined;
  /** The nearest level above on the same database, in which this one is a savepoint. */
  readonly host: Transaction | undefined;
  /** Milliseconds for which it may stay open. */
  readonly timeout: number;
  readonly work: Work[] = [];
  /** While it is "ending" its work is over, and whether it commits is not yet known. */
  state: "open" | "ending" | "committed" | "rolled back" = "open";
  /** Why it rolled back. */
  error: unknown;
  readonly ended: Promise<void>;
  /** The steps in progress at this level, and how many have ever started. */
  readonly steps = { running: new Set<object>(), started: 0 };
  /** Set on a level that its parent's work must await: makes the error for when it does not. */
  ifNotAwaited: (() => Error) | undefined;

  readonly #children = new Set<Transaction>();
  readonly #calls = new Set<Promise<unknown>>();
  #doom: Error | undefined;
  #interrupt: ((reason: Error) => void) | undefined;
  #announceEnd: (() => void) | undefined;

  constructor(parent: Transaction | undefined, database: Database | undefined, timeout?: number) {
    this.parent = parent;
    this.database = database;
    this.host = database && parent?.on(database);
    this.timeout = timeout ?? (database && !this.host ? database.timeout : Infinity);
    this.ended = new Promise((resolve) => (this.#announceEnd = resolve));
    if (parent) parent.#children.add(this);
  }

  /** This level and those around it, innermost first. */
  *levels(): Generator<Transaction> {
    yield this;
    for (let level = this.parent; level; level = level.parent) yield level;
  }

  /** The nearest level that has not committed: on this database, if one is given. */
  on(database?: Database): Transaction | undefined {
    for (const level of this.levels()) {
      if (level.state !== "committed" && (!database || level.database === database)) return level;
    }
    return undefined;
  }

  /** Throws if nothing that is done here can be committed any more. */
  assertAlive(): void {
    for (const level of this.levels()) {
      if (level.state === "rolled back") throw tooLate(level.error);
      if (level.#doom) throw level.#doom;
    }
  }

  /** Rules out a commit. The work in progress goes on until it next asks for something. */
  doom(reason: Error): void {
    if (this.state === "open") this.#doom ??= reason;
  }

  /** Rules out a commit, and stops waiting for the work, here and at every level inside. */
  abort(reason: Error): void {
    this.doom(reason);
    for (const child of this.#children) child.abort(reason);
    this.#interrupt?.(reason);
  }

  /** Keeps this level open until `call` has settled. */
  hold<T>(call: Promise<T>): Promise<T> {
    this.#calls.add(call);
    // A promise of the caller's own, so a rejection that nobody awaits is still reported.
    return call.finally(() => this.#calls.delete(call));
  }

  /** Runs the work and waits for all that it started. Resolves only if the level may commit. */
  async perform<T>(work: () => T | PromiseLike<T>): Promise<T> {
    try {
      this.assertAlive();
      const value = await new Promise<T>((resolve, reject) => {
        this.#interrupt = reject;
        this.#finish(work).then(resolve, reject);
      });
      this.assertAlive();
      return value;
    } finally {
      this.state = "ending";
    }
  }

  end(state: "committed" | "rolled back", error?: unknown): void {
    this.state = state;
    this.error = error;
    if (this.parent) this.parent.#children.delete(this);
    this.#announceEnd?.();
  }

  async #finish<T>(work: () => T | PromiseLike<T>): Promise<T> {
    try {
      return await work();
    } finally {
      for (const child of this.#children) if (child.ifNotAwaited) child.abort(child.ifNotAwaited());
      // `Promise.all` rejects while its other calls are still going. If this level ended now, their
      // next writes would land outside it.
      while (this.#calls.size > 0) await Promise.allSettled(this.#calls);
      // At once: a call that slipped in before `perform` resumes would be left behind.
      if (this.state === "open") this.state = "ending";
    }
  }
}
