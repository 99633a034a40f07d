// What code under test gets when it imports libsql: the real thing, with the SQL on its errors.
import { noteSql } from "@pattern-katas/judge/in-tests";
import { NO_SQLITE } from "./protocol.ts";

const { default: Database } = await import("libsql").catch((cause: unknown) => {
  throw new Error(NO_SQLITE, { cause });
});

noteSql(Database.prototype);

export default Database;
export const { SqliteError } = Database;
