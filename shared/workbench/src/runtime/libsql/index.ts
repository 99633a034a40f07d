// libsql's own JavaScript. The build gives it `binding.ts` in the place of its native library.
import { noteSql } from "@pattern-katas/judge/in-tests";
import Database from "libsql";

noteSql(Database.prototype);

export default Database;
export const { SqliteError } = Database;
