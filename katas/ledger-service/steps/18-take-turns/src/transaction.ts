import { AsyncLocalStorage } from "node:async_hooks";
import type { Db } from "./database.ts";

/** Resolves when the last transaction in a connection's queue has ended. */
const lastInQueue = new WeakMap<Db, Promise<unknown>>();
/** The connection whose turn this chain of calls holds. */
const turnHeld = new AsyncLocalStorage<Db>();

/** Await each inner transaction before you start another: only the outermost ones take turns. */
export function transaction<Value>(db: Db, work: () => Value | Promise<Value>): Promise<Value> {
  // An inner transaction that joined the queue would wait for its own caller, for ever.
  if (turnHeld.getStore() === db) return savepoint(db, work);

  const previous = lastInQueue.get(db) ?? Promise.resolve();
  const turn = previous.then(() => turnHeld.run(db, () => savepoint(db, work)));
  lastInQueue.set(db, Promise.allSettled([turn]));
  return turn;
}

async function savepoint<Value>(db: Db, work: () => Value | Promise<Value>) {
  db.exec("SAVEPOINT work");
  try {
    const value = await work();
    db.exec("RELEASE work");
    return value;
  } catch (error) {
    // After some errors, such as a full disk, SQLite has rolled back already.
    if (db.inTransaction) db.exec("ROLLBACK TO work; RELEASE work");
    throw error;
  }
}
