// Values go in and come out as they do in libsql, which is not always as in other drivers.
import type { Database, PreparedStatement } from "@sqlite.org/sqlite-wasm";
import { callUntyped, sqlite } from "./engine.ts";

export class Statement {
  raw = false;
  safeIntegers: boolean;
  readonly names: readonly string[];
  readonly #db: Database;
  readonly #prepared: PreparedStatement;

  constructor(db: Database, sql: string, safeIntegers: boolean) {
    this.#db = db;
    this.#prepared = db.prepare(sql);
    this.names = this.#prepared.columnCount > 0 ? this.#prepared.getColumnNames() : [];
    this.safeIntegers = safeIntegers;
  }

  get isReader(): boolean {
    return this.names.length > 0;
  }

  run(values: unknown) {
    const before = this.#db.changes(true);
    const duration = this.#timed(values, () => this.#prepared.step());
    return {
      changes: this.#db.changes(true) === before ? 0 : this.#db.changes(),
      duration,
      lastInsertRowid: Number(sqlite.capi.sqlite3_last_insert_rowid(this.#db)),
    };
  }

  first(values: unknown): unknown {
    let row: object | undefined;
    const duration = this.#timed(values, () => {
      if (this.#prepared.step()) row = this.#row((bytes) => Buffer.from(bytes));
    });
    return row && !this.raw ? { ...row, _metadata: { duration } } : row;
  }

  rows(values: unknown): Iterator<unknown> {
    this.#bind(values);
    return this.#eachRow();
  }

  *#eachRow() {
    try {
      while (this.#prepared.step()) {
        yield this.#row((bytes) => (this.raw ? Buffer.from(bytes) : bytes.slice().buffer));
      }
    } finally {
      this.#reset();
    }
  }

  /** In seconds. */
  #timed(values: unknown, work: () => void): number {
    const start = performance.now();
    this.#bind(values);
    try {
      work();
    } finally {
      this.#reset();
    }
    return (performance.now() - start) / 1000;
  }

  /** Not the statement's own `reset`, which would throw a step's error a second time. */
  #reset(): void {
    sqlite.capi.sqlite3_reset(this.#prepared);
  }

  #row(blob: (bytes: Uint8Array) => unknown): object {
    const { capi } = sqlite;
    const { pointer = 0 } = this.#prepared;
    const values = this.names.map((_name, column) => {
      if (capi.sqlite3_column_type(pointer, column) === capi.SQLITE_INTEGER) {
        const integer = capi.sqlite3_column_int64(pointer, column);
        return this.safeIntegers ? integer : Number(integer);
      }
      const value = this.#prepared.get(column);
      return value instanceof Uint8Array ? blob(value) : value;
    });
    return this.raw ? values : Object.fromEntries(this.names.map((it, i) => [it, values[i]]));
  }

  /** Values that are too many are left out, and a place with none keeps the last that it had. */
  #bind(values: unknown): void {
    if (typeof values !== "object" || values === null) {
      throw new TypeError("failed to downcast any to object");
    }
    this.#reset();
    for (let place = 1; place <= this.#prepared.parameterCount; place++) {
      const key: string | number = Array.isArray(values) ? place - 1 : this.#nameOf(place);
      if (key in values) this.#bindOne(place, Reflect.get(values, key));
    }
  }

  #nameOf(place: number): string {
    const name = callUntyped("sqlite3_bind_parameter_name", this.#prepared.pointer, place);
    return typeof name === "string" ? name.slice(1) : "";
  }

  #bindOne(place: number, value: unknown): void {
    // Even a whole number goes in as a real.
    if (typeof value === "number") sqlite.capi.sqlite3_bind_double(this.#prepared, place, value);
    else if (value === undefined || value === null) this.#prepared.bind(place, null);
    else if (
      typeof value === "string" ||
      typeof value === "bigint" ||
      value instanceof Uint8Array
    ) {
      this.#prepared.bind(place, value);
    } else throw new Error("SQLite3 can only bind numbers, strings, bigints, buffers, and null");
  }
}
