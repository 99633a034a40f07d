// What code under test gets when it imports libsql: the real thing, with the SQL on its errors.
import { noteSql } from "@pattern-katas/judge/in-tests";
import Database from "libsql";

noteSql(Database.prototype);

export default Database;
export const { SqliteError } = Database;
