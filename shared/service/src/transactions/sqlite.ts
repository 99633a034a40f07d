import { endedByDatabase } from "./refusals.ts";
import {
  execWithoutBlocking,
  isBusy,
  isInTransaction,
  type SqliteConnection,
  succeeds,
  whenUnlocked,
} from "./sqlite-connection.ts";
import { SqliteGuard } from "./sqlite-guard.ts";
import {
  checkTimeout,
  DEFAULT_TIMEOUT,
  doomHosts,
  transact,
  type TransactionOptions,
} from "./transact.ts";
import type { Database, Transaction } from "./transaction.ts";
import { inTurn } from "./turns.ts";

export interface SqliteOptions extends TransactionOptions {
  /** Whether to put a file in WAL mode, where readers and the writer do not block each other. */
  readonly wal?: boolean | undefined;
}

class Sqlite implements Database {
  timeout = DEFAULT_TIMEOUT;
  wantsWal = true;
  readonly #db: SqliteConnection;
  readonly #guard: SqliteGuard;
  readonly #execNow: (sql: string) => unknown;

  constructor(db: SqliteConnection) {
    this.#db = db;
    this.#guard = new SqliteGuard(db, this);
    this.#execNow = execWithoutBlocking(db);
  }

  transact<T>(transaction: Transaction, body: () => Promise<T>): Promise<T> {
    const run = async () => {
      this.#guard.enter(transaction);
      try {
        return await (transaction.host
          ? this.#savepoint(transaction, body)
          : this.#outermost(transaction, body));
      } finally {
        this.#guard.leave();
      }
    };
    // A connection holds one transaction at a time.
    return transaction.host ? run() : inTurn(this, run);
  }

  async #outermost<T>(transaction: Transaction, body: () => Promise<T>): Promise<T> {
    const { timeout } = transaction;
    if (this.wantsWal) await this.#switchToWal();
    await whenUnlocked(() => {
      transaction.assertAlive();
      return this.#execNow("BEGIN IMMEDIATE");
    }, timeout);
    try {
      await this.#leaveMark();
      const value = await body();
      await this.#assertStillOpen(transaction);
      await whenUnlocked(() => this.#execNow("COMMIT"), timeout);
      return value;
    } catch (error) {
      // After some errors, such as a full disk, SQLite has already rolled back and objects to doing
      // it twice. The first error is the one worth reporting.
      await succeeds(this.#db, "ROLLBACK");
      throw error;
    }
  }

  async #savepoint<T>(transaction: Transaction, body: () => Promise<T>): Promise<T> {
    // With no transaction open, SAVEPOINT would begin one and RELEASE would commit it.
    await this.#assertStillOpen(transaction);
    await this.#db.exec("SAVEPOINT stage");
    try {
      await this.#leaveMark();
      const value = await body();
      await this.#assertStillOpen(transaction);
      await this.#db.exec("RELEASE stage");
      return value;
    } catch (error) {
      const undone = await succeeds(this.#db, "ROLLBACK TO stage; RELEASE stage");
      if (undone) this.#guard.doomGuests();
      else await this.#giveUp(transaction, endedByDatabase(error));
      throw error;
    }
  }

  /** A driver that does not say whether a transaction is open is asked through a spare savepoint. */
  #leaveMark(): unknown {
    return isInTransaction(this.#db) ?? this.#db.exec("SAVEPOINT mark");
  }

  async #assertStillOpen(transaction: Transaction): Promise<void> {
    if (isInTransaction(this.#db) ?? (await succeeds(this.#db, "RELEASE mark; SAVEPOINT mark")))
      return;
    const reason = endedByDatabase();
    await this.#giveUp(transaction, reason);
    throw reason;
  }

  async #giveUp(transaction: Transaction, reason: Error): Promise<void> {
    doomHosts(transaction, reason);
    // Catches what the steps in progress still write, for the outermost level to roll back.
    await succeeds(this.#db, "BEGIN");
  }

  async #switchToWal(): Promise<void> {
    try {
      await this.#execNow("PRAGMA journal_mode = WAL");
      this.wantsWal = false;
    } catch (error) {
      // A file that is in use is tried again next time. One that cannot switch works as it is.
      this.wantsWal = isBusy(error);
    }
  }
}

const databases = new WeakMap<SqliteConnection, Sqlite>();

function databaseOf(db: SqliteConnection): Sqlite {
  let database = databases.get(db);
  if (!database) databases.set(db, (database = new Sqlite(db)));
  return database;
}

/**
 * Starts watching a connection's writes, which its first transaction does otherwise. Call it before
 * preparing a statement that you keep.
 */
export function setUpSqlite<Db extends SqliteConnection>(
  db: Db,
  { timeout = DEFAULT_TIMEOUT, wal = true }: SqliteOptions = {},
): Db {
  const database = databaseOf(db);
  database.timeout = checkTimeout(timeout);
  database.wantsWal = wal;
  return db;
}

/**
 * Runs async work in a transaction, or in a savepoint when called from inside one. A connection
 * holds one transaction at a time, so concurrent callers take turns.
 */
export function sqliteTransaction<T>(
  db: SqliteConnection,
  work: () => T | PromiseLike<T>,
  options?: TransactionOptions,
): Promise<T> {
  return transact(databaseOf(db), work, options);
}
