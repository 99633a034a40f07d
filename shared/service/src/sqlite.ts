import { AsyncLocalStorage } from "node:async_hooks";

/** A synchronous connection, such as libsql's. */
export interface SqliteConnection {
  exec(sql: string): unknown;
}

interface Transaction {
  readonly db: SqliteConnection;
  readonly outer: Transaction | undefined;
  open: boolean;
}

const OUTERMOST = { begin: "BEGIN IMMEDIATE", commit: "COMMIT", rollback: "ROLLBACK" };
const NESTED = {
  begin: "SAVEPOINT stage",
  commit: "RELEASE stage",
  rollback: "ROLLBACK TO stage; RELEASE stage",
};

const transactions = new AsyncLocalStorage<Transaction>();
/** The last in line for a connection, or for a savepoint inside a transaction. */
const queues = new WeakMap<SqliteConnection | Transaction, Promise<unknown>>();

/**
 * Runs async work in a transaction, or in a savepoint when called from inside one. A connection
 * holds one transaction at a time, so concurrent callers take turns.
 */
export function sqliteTransaction<T>(
  db: SqliteConnection,
  work: () => T | PromiseLike<T>,
): Promise<T> {
  let parent = transactions.getStore();
  while (parent && !(parent.open && parent.db === db)) parent = parent.outer;

  const sql = parent ? NESTED : OUTERMOST;
  const queue = parent ?? db;
  const turn = Promise.resolve(queues.get(queue)).then(() => transact(db, sql, work));
  queues.set(queue, Promise.allSettled([turn]));
  return turn;
}

async function transact<T>(
  db: SqliteConnection,
  sql: typeof OUTERMOST,
  work: () => T | PromiseLike<T>,
): Promise<T> {
  const transaction = { db, outer: transactions.getStore(), open: true };
  db.exec(sql.begin);
  try {
    let value;
    try {
      value = await transactions.run(transaction, work);
    } finally {
      transaction.open = false;
      await queues.get(transaction);
    }
    db.exec(sql.commit);
    return value;
  } catch (error) {
    try {
      db.exec(sql.rollback);
    } catch {
      // After some errors, such as a full disk, SQLite has already rolled back and objects to
      // doing it twice. The first error is the one worth reporting.
    }
    throw error;
  }
}
