// What can be asked of a connection. Only `exec` is certain to be there.
import { isObject } from "../is-object.ts";
import { stillLocked } from "./refusals.ts";

/** A connection such as libsql's. `exec` may return a promise. */
export interface SqliteConnection {
  exec(sql: string): unknown;
}

const LONGEST_PAUSE = 20;

/** Whether a transaction is open, if the driver says. */
export function isInTransaction(db: SqliteConnection): boolean | undefined {
  // libsql ends the process if it is asked this after `close`.
  if (Reflect.get(db, "open") === false) return false;
  const answer: unknown = Reflect.get(db, "inTransaction") ?? Reflect.get(db, "isTransaction");
  return typeof answer === "boolean" ? answer : undefined;
}

export async function succeeds(db: SqliteConnection, sql: string): Promise<boolean> {
  try {
    await db.exec(sql);
    return true;
  } catch {
    return false;
  }
}

/** Makes a reader for a query that gives one number. It reads NaN unless the driver is synchronous. */
export function numberReader(db: SqliteConnection, sql: string): () => number {
  let statement: unknown;
  return () => {
    try {
      statement ??= invoke(db, "prepare", sql);
      if (statement instanceof Promise) statement.catch(() => {});
      const rows = invoke(statement, "iterate");
      const [row] = isIterable(rows) ? [...rows] : [];
      return isObject(row) ? Number(Object.values(row)[0]) : Number.NaN;
    } catch {
      // Such as a locked file. Every caller has a safe course for a number that it cannot learn.
      return Number.NaN;
    }
  };
}

/** Makes an `exec` that fails at once if another connection has the lock that it needs. */
export function execWithoutBlocking(db: SqliteConnection): (sql: string) => unknown {
  const readBusyTimeout = numberReader(db, "PRAGMA busy_timeout");
  return (sql) => {
    // The driver's own wait would stop the event loop, and so the holder, if it is in this process.
    const busyTimeout = readBusyTimeout();
    if (!busyTimeout) return db.exec(sql);
    db.exec("PRAGMA busy_timeout = 0");
    try {
      return db.exec(sql);
    } finally {
      db.exec(`PRAGMA busy_timeout = ${busyTimeout}`);
    }
  };
}

/** Tries until no other connection is in the way, and lets the process get on in between. */
export async function whenUnlocked(attempt: () => unknown, timeout: number): Promise<void> {
  const deadline = performance.now() + timeout;
  for (let pause = 1; ; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
    try {
      await attempt();
      return;
    } catch (error) {
      if (!isBusy(error)) throw error;
      if (performance.now() >= deadline) throw stillLocked(timeout, error);
    }
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** By SQLite's own words, since each driver has its own codes. */
export function isBusy(error: unknown): boolean {
  return error instanceof Error && error.message.includes("database is locked");
}

function invoke(target: unknown, name: string, ...args: unknown[]): unknown {
  const method: unknown = isObject(target) ? Reflect.get(target, name) : undefined;
  return typeof method === "function" ? Reflect.apply(method, target, args) : undefined;
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}
