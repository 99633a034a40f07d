export type Value = string | number;
export type Operator = "=" | "<>" | "<" | "<=" | ">" | ">=";
export type Condition = readonly [column: string, operator: Operator, value: Value];
export type Direction = "asc" | "desc";

/** Product: a finished statement, ready for `db.prepare(sql).all(params)`. */
export interface Query {
  readonly sql: string;
  readonly params: readonly Value[];
}

export interface Parts {
  readonly columns?: readonly string[];
  /** A row must meet at least one condition in every group. */
  readonly filters?: readonly (readonly Condition[])[];
  readonly sorts?: readonly (readonly [column: string, direction: Direction])[];
  readonly limit?: number;
  readonly offset?: number;
}

export function toSelect(table: string, parts: Parts): Query {
  const { columns = [], sorts = [], limit, offset = 0 } = parts;
  const source = fromWhere(table, parts);
  let sql = `SELECT ${columns.map(quote).join(", ") || "*"} ${source.sql}`;
  const keys = sorts.map(([column, way]) => `${quote(column)} ${oneOf(["asc", "desc"], way)}`);
  if (keys.length > 0) sql += ` ORDER BY ${keys.join(", ")}`;

  // SQLite has no OFFSET without a LIMIT, and reads -1 as no limit.
  const most = limit === undefined ? -1 : rowCount("limit", limit);
  return {
    sql: `${sql} LIMIT ? OFFSET ?`,
    params: [...source.params, most, rowCount("offset", offset)],
  };
}

function fromWhere(table: string, { filters = [] }: Parts): Query {
  if (!table) throw new TypeError("The query has no table. Name one before you build it.");
  const groups = filters.map((group) => `(${group.map(compare).join(" OR ")})`);
  const where = groups.length > 0 ? ` WHERE ${groups.join(" AND ")}` : "";
  const params = filters.flat().map(([, , value]) => value);
  return { sql: `FROM ${quote(table)}${where}`, params };
}

// Only values can be bound. Everything else that reaches the text is checked first.
function quote(name: string): string {
  if (!/^[a-z_]\w*$/i.test(name)) {
    throw new RangeError(
      `"${name}" is not a name. Use letters, digits and _, with no digit first.`,
    );
  }
  // Not double quotes: SQLite may read a misspelt "column" as a string.
  return `[${name}]`;
}

function oneOf(allowed: readonly string[], word: string): string {
  if (!allowed.includes(word)) {
    throw new RangeError(`"${word}" is not allowed here. Use one of: ${allowed.join(" ")}`);
  }
  return word;
}

function compare([column, operator, value]: Condition): string {
  if (typeof value !== "string" && !Number.isFinite(value)) {
    throw new TypeError(`Cannot compare ${column} with ${value}. Pass text or a finite number.`);
  }
  return `${quote(column)} ${oneOf(["=", "<>", "<", "<=", ">", ">="], operator)} ?`;
}

function rowCount(name: string, rows: number): number {
  if (!Number.isSafeInteger(rows) || rows < 0) {
    throw new RangeError(`The ${name} is ${rows}. Pass a whole number, 0 or more.`);
  }
  return rows;
}
