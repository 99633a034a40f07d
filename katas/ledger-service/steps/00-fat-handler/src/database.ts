import Database from "libsql";
import type * as z from "zod";

export type Db = Database.Database;

// Money is whole pence. A balance stays within what a JavaScript number holds exactly.
const SCHEMA = `
  CREATE TABLE IF NOT EXISTS users (
    id INTEGER PRIMARY KEY,
    email TEXT NOT NULL UNIQUE COLLATE NOCASE,
    password_hash TEXT NOT NULL
  ) STRICT;
  CREATE TABLE IF NOT EXISTS sessions (
    token_hash TEXT PRIMARY KEY,
    user_id INTEGER NOT NULL REFERENCES users,
    expires_at INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE IF NOT EXISTS accounts (
    id INTEGER PRIMARY KEY,
    user_id INTEGER NOT NULL REFERENCES users,
    name TEXT NOT NULL,
    balance INTEGER NOT NULL CHECK (balance BETWEEN 0 AND ${Number.MAX_SAFE_INTEGER})
  ) STRICT;
  CREATE TABLE IF NOT EXISTS categories (name TEXT PRIMARY KEY) STRICT;
  CREATE TABLE IF NOT EXISTS entries (
    id INTEGER PRIMARY KEY,
    account_id INTEGER NOT NULL REFERENCES accounts,
    category TEXT NOT NULL REFERENCES categories,
    change INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE IF NOT EXISTS audit (
    entry_id INTEGER PRIMARY KEY REFERENCES entries,
    user_id INTEGER NOT NULL REFERENCES users,
    balance_after INTEGER NOT NULL,
    at TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP
  ) STRICT;
  CREATE TABLE IF NOT EXISTS jobs (
    id INTEGER PRIMARY KEY,
    user_id INTEGER NOT NULL REFERENCES users,
    payload TEXT NOT NULL,
    status TEXT NOT NULL DEFAULT 'queued',
    error_type TEXT,
    error_message TEXT
  ) STRICT;
  CREATE INDEX IF NOT EXISTS queued_jobs ON jobs (id) WHERE status = 'queued';
  INSERT OR IGNORE INTO categories VALUES ('salary'), ('groceries'), ('rent'), ('transfer');
`;

export function openDatabase(path = ":memory:"): Db {
  const db = new Database(path);
  // With a write-ahead log, another connection that reads, such as a backup, blocks no commit.
  // One that writes is waited for, but briefly: SQLite is synchronous, so the whole server waits.
  db.exec("PRAGMA busy_timeout = 1000; PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON");
  db.exec(SCHEMA);
  return db;
}

type Parameter = string | number;

export function select<Row>(db: Db, row: z.ZodType<Row>, sql: string, ...values: Parameter[]) {
  const found = db.prepare(sql).all(values);
  return found.map((each) => row.parse(each));
}

/** Returns the id of the new row. */
export function insert(db: Db, sql: string, ...values: Parameter[]): number {
  return Number(db.prepare(sql).run(values).lastInsertRowid);
}
