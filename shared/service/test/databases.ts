// The same few operations on each database, so that one test can state a rule for all of them.
import Database from "libsql";
import { onTestFinished } from "vitest";
import { sqliteTransaction } from "../src/index.ts";
import { pause, sorted } from "./helpers.ts";

export const TABLES = `
  CREATE TABLE notes (text TEXT UNIQUE);
  CREATE TABLE pins (text TEXT REFERENCES notes (text) DEFERRABLE INITIALLY DEFERRED)`;
export const READ = "SELECT text FROM notes";
export const texts = (rows) => sorted(rows.map(({ text }) => text));

export function operations(exec) {
  return {
    exec,
    insert: async (text) => {
      await exec(`INSERT INTO notes VALUES ('${text}')`);
    },
    /** The outermost commit will fail, unless this is rolled back first. */
    spoilCommit: async () => {
      await exec("INSERT INTO pins VALUES ('missing')");
    },
  };
}

export function openSqlite(path = ":memory:", adapt = (db) => db) {
  const raw = new Database(path);
  onTestFinished(() => void raw.close());
  raw.exec(`PRAGMA foreign_keys = ON; ${TABLES}`);
  const db = adapt(raw);
  return {
    db,
    ...operations((sql) => db.exec(sql)),
    transaction: (work, options) => sqliteTransaction(db, work, options),
    rows: async () => texts(raw.prepare(READ).all()),
    isIdle: async () => !raw.inTransaction,
  };
}

/** A driver that answers later, and does not say whether a transaction is open. */
export function openAsyncSqlite() {
  return openSqlite(":memory:", (raw) => ({ exec: (sql) => pause().then(() => raw.exec(sql)) }));
}

export const sqliteDrivers = [
  ["SQLite", () => openSqlite()],
  ["SQLite with an async driver", openAsyncSqlite],
];

/** For a test that generates many cases, or waits for Postgres to start. */
export const PATIENT = { timeout: 120_000 };
