import type { Db } from "./database.ts";

/** Safe for only one request at a time: while `work` waits, another can use the connection. */
export async function transaction<Value>(db: Db, work: () => Value | Promise<Value>) {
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
