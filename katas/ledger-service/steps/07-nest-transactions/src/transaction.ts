import type { Db } from "./database.ts";

/** `work` must be synchronous. Then no other request can run until it has ended. */
export function transaction<Value>(db: Db, work: () => Value): Value {
  db.exec("SAVEPOINT work");
  try {
    const value = work();
    db.exec("RELEASE work");
    return value;
  } catch (error) {
    // After some errors, such as a full disk, SQLite has rolled back already.
    if (db.inTransaction) db.exec("ROLLBACK TO work; RELEASE work");
    throw error;
  }
}
