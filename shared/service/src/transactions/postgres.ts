import { join, runAt } from "./current.ts";
import { endedByDatabase, insideQuery, statementFailed } from "./refusals.ts";
import {
  checkTimeout,
  DEFAULT_TIMEOUT,
  doomHosts,
  transact,
  type TransactionOptions,
} from "./transact.ts";
import { type Database, Transaction } from "./transaction.ts";
import { inTurn } from "./turns.ts";

/** Two things that every Postgres client can do. `Tx` is its handle on an open transaction. */
export interface PostgresDriver<Tx> extends TransactionOptions {
  /** Takes a connection and begins. Commits if `work` resolves, and rolls back if it rejects. */
  readonly begin: <T>(work: (tx: Tx) => Promise<T>) => PromiseLike<T>;
  readonly execute: (tx: Tx, sql: string) => PromiseLike<unknown>;
}

export interface Postgres<Tx> {
  /** Runs `work` in a transaction, or in a savepoint when called from inside one. */
  transaction<T>(work: () => T | PromiseLike<T>, options?: TransactionOptions): Promise<T>;
  /** Lends the current transaction's handle for a statement. Outside one, it opens its own. */
  query<T>(statement: (tx: Tx) => PromiseLike<T>): Promise<T>;
}

/** Puts a Postgres client under this library's rules. Call it once for each client. */
export function postgres<Tx>(driver: PostgresDriver<Tx>): Postgres<Tx> {
  const handles = new WeakMap<Transaction, { tx: Tx }>();

  async function confirm(tx: Tx, sql: string): Promise<void> {
    try {
      await driver.execute(tx, sql);
    } catch (error) {
      throw statementFailed(error);
    }
  }

  function outermost<T>(transaction: Transaction, body: () => Promise<T>) {
    return driver.begin(async (tx) => {
      handles.set(transaction, { tx });
      const value = await body();
      // After a failed statement, Postgres answers COMMIT by rolling back, with no error.
      await confirm(tx, "SELECT 1");
      return value;
    });
  }

  async function savepoint<T>(transaction: Transaction, tx: Tx, body: () => Promise<T>) {
    handles.set(transaction, { tx });
    await confirm(tx, "SAVEPOINT stage");
    try {
      const value = await body();
      await confirm(tx, "RELEASE SAVEPOINT stage");
      return value;
    } catch (error) {
      try {
        await driver.execute(tx, "ROLLBACK TO SAVEPOINT stage");
        await driver.execute(tx, "RELEASE SAVEPOINT stage");
      } catch {
        doomHosts(transaction, endedByDatabase(error));
      }
      throw error;
    }
  }

  const database: Database = {
    timeout: checkTimeout(driver.timeout ?? DEFAULT_TIMEOUT),
    async transact(transaction, body) {
      const held = transaction.host && handles.get(transaction.host);
      return held ? savepoint(transaction, held.tx, body) : outermost(transaction, body);
    },
  };

  // A statement has its transaction's turn, so anything that it started would wait for ever.
  const sealed = { transaction: new Transaction(undefined, undefined), outer: undefined };
  sealed.transaction.doom(insideQuery());

  function query<T>(statement: (tx: Tx) => PromiseLike<T>): Promise<T> {
    return join((current) => {
      const level = current?.on(database);
      const held = level && handles.get(level);
      if (!held) return transact(database, () => query(statement));
      // In turn with the savepoints, so that it does not land in one and get undone with it.
      return inTurn(level, async () => {
        current?.assertAlive();
        return runAt(sealed, async () => statement(held.tx));
      });
    });
  }

  return { transaction: (work, options) => transact(database, work, options), query };
}
