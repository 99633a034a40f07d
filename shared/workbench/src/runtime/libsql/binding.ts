// The functions of libsql's native library, on SQLite in WebAssembly. `this` is what they act on.
import type { Database } from "@sqlite.org/sqlite-wasm";
import { notHere } from "../not-here.ts";
import { callUntyped, refusing, sqlite } from "./engine.ts";
import { Statement } from "./statement.ts";

interface Connection {
  readonly db: Database;
  isOpen: boolean;
  safeIntegers: boolean;
}

function opened({ db, isOpen }: Connection): Database {
  if (!isOpen) throw new TypeError("The database connection is not open");
  return db;
}

const binding = {
  databaseOpen(path = ":memory:"): Connection {
    // Its files are in a memory of its own, which has no folders.
    const name = path === ":memory:" ? path : `/${encodeURIComponent(path)}`;
    const db = new sqlite.oo1.DB(name, "c");
    db.exec("PRAGMA foreign_keys = ON");
    return { db, isOpen: true, safeIntegers: false };
  },
  databaseInTransaction: ({ db, isOpen }: Connection) => isOpen && isInTransaction(db),
  databaseClose(this: Connection): void {
    this.isOpen = false;
    this.db.close();
  },
  databaseExecSync(this: Connection, sql: string): void {
    if (sql.trim() !== "") refusing(() => opened(this).exec(sql));
  },
  databasePrepareSync(this: Connection, sql: string): Statement {
    return refusing(() => new Statement(opened(this), sql, this.safeIntegers));
  },
  databaseDefaultSafeIntegers(this: Connection, isOn: boolean): void {
    this.safeIntegers = isOn;
  },
  statementRaw(this: Statement, isOn: boolean): void {
    if (!this.isReader) throw new Error("The raw() method is only for statements that return data");
    this.raw = isOn;
  },
  statementSafeIntegers(this: Statement, isOn: boolean): void {
    this.safeIntegers = isOn;
  },
  statementIsReader(this: Statement): boolean {
    return this.isReader;
  },
  statementColumns(this: Statement) {
    return this.names.map((name) => ({ name }));
  },
  statementRun(this: Statement, values: unknown) {
    return refusing(() => this.run(values));
  },
  statementGet(this: Statement, values: unknown) {
    return refusing(() => this.first(values));
  },
  statementRowsSync(this: Statement, values: unknown): Iterator<unknown> {
    return this.rows(values);
  },
  rowsNext(this: Iterator<unknown, undefined>, batch: unknown[]): void {
    for (const index of batch.keys()) batch[index] = refusing(() => this.next().value);
  },
};

function isInTransaction({ pointer }: Database): boolean {
  return !callUntyped("sqlite3_get_autocommit", pointer);
}

/** What libsql asks of `@neon-rs/load`. Replicas, extensions and authorizers need the native code. */
export function load(): object {
  return new Proxy(binding, {
    get: (target, name): unknown =>
      Reflect.get(target, name) ??
      (() => {
        throw notHere(`\`${String(name)}\` in 'libsql'`);
      }),
  });
}
