// A SQLite write lands in whichever savepoint is innermost, whoever makes it. This keeps track of
// the writes that land in somebody else's.
import { currentPlace } from "./current.ts";
import { endedByDatabase, strayWrite, undoneByNested } from "./refusals.ts";
import {
  isInTransaction,
  numberReader,
  type SqliteConnection,
  succeeds,
} from "./sqlite-connection.ts";
import { watchWrites } from "./sqlite-writes.ts";
import { doomHosts } from "./transact.ts";
import type { Database, Transaction } from "./transaction.ts";

interface OpenLevel {
  readonly transaction: Transaction;
  /** The levels around it that have written while it was open. */
  readonly guests: Set<Transaction>;
  /** The same, as far as can be told of writes that went unseen. */
  readonly suspects: () => Transaction[];
}

export class SqliteGuard {
  readonly #db: SqliteConnection;
  readonly #database: Database;
  readonly #open: OpenLevel[] = [];
  readonly #totalChanges: () => number;
  #seenChanges = 0;
  #writing = false;

  constructor(db: SqliteConnection, database: Database) {
    this.#db = db;
    this.#database = database;
    this.#totalChanges = numberReader(db, "SELECT total_changes()");
    watchWrites(db, (write) => this.#admit(write));
  }

  enter(transaction: Transaction): void {
    this.#open.push({ transaction, guests: new Set(), suspects: this.#suspectsFor(transaction) });
  }

  leave(): void {
    this.#open.pop();
  }

  /** The innermost level is rolling back, so a level that has written in it must not commit. */
  doomGuests(): void {
    const level = this.#open.at(-1);
    if (!level) return;
    for (const guest of [...level.guests, ...level.suspects()]) guest.doom(undoneByNested());
  }

  #admit(write: () => unknown): unknown {
    // One method of a statement may call another.
    if (this.#writing) return write();
    this.#check();
    const before = this.#open.length > 1 ? this.#totalChanges() : Number.NaN;
    this.#writing = true;
    try {
      const outcome = write();
      if (!(outcome instanceof Promise)) return outcome;
      return outcome.catch(async (error: unknown) => {
        await this.#catchLaterWrites();
        throw error;
      });
    } catch (error) {
      void this.#catchLaterWrites();
      throw error;
    } finally {
      this.#writing = false;
      if (!Number.isNaN(before)) this.#seenChanges += this.#totalChanges() - before || 0;
    }
  }

  /**
   * A failed write may have ended the transaction. If the driver does not say, begin another, or the
   * next write would commit alone. It lacks the first one's mark, so it will be rolled back.
   */
  async #catchLaterWrites(): Promise<void> {
    const isOpen = this.#open[0]?.transaction.state === "open";
    if (isOpen && isInTransaction(this.#db) === undefined) await succeeds(this.#db, "BEGIN");
  }

  #check(): void {
    const from = currentPlace()?.transaction;
    const own = from?.on(this.#database);
    if (own) from?.assertAlive();
    if (this.#open.length === 0) return;
    if (own?.state !== "open") throw strayWrite();
    if (isInTransaction(this.#db) === false) {
      const reason = endedByDatabase();
      own.doom(reason);
      doomHosts(own, reason);
      throw reason;
    }
    const depth = this.#open.findIndex(({ transaction }) => transaction === own);
    for (const { guests } of this.#open.slice(depth + 1)) guests.add(own);
  }

  /** If a write went unseen, any step that ran beside the savepoint may have made it. */
  #suspectsFor({ host }: Transaction): () => Transaction[] {
    if (!host) return () => [];
    const unseen = () => this.#totalChanges() - this.#seenChanges;
    const unseenBefore = unseen();
    const callers = new Set<object>();
    for (let place = currentPlace(); place; place = place.outer) callers.add(place);
    const around = this.#open.map(({ transaction }) => ({
      transaction,
      started: transaction.steps.started,
      busy: hasAnother(transaction.steps.running, callers),
    }));
    return () =>
      unseen() === unseenBefore
        ? []
        : around
            .filter(({ transaction, started, busy }) => busy || transaction.steps.started > started)
            .map(({ transaction }) => transaction);
  }
}

function hasAnother(running: ReadonlySet<object>, callers: ReadonlySet<object>): boolean {
  for (const step of running) if (!callers.has(step)) return true;
  return false;
}
