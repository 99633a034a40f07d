import type { Condition, Direction, Value } from "./query.ts";

export type { Condition, Direction, Operator, Parts, Value } from "./query.ts";

export interface Query {
  readonly sql: string;
  readonly params: readonly Value[];
}

export function selectQuery(
  table: string,
  columns: readonly string[] = [],
  allOf: readonly Condition[] = [],
  anyOf: readonly Condition[] = [],
  sortBy?: string,
  direction: Direction = "asc",
  limit?: number,
  offset = 0,
): Query {
  let sql = `SELECT ${columns.map(quote).join(", ") || "*"} FROM ${quote(table)}`;
  const filters = allOf.map(compare);
  if (anyOf.length > 0) filters.push(`(${anyOf.map(compare).join(" OR ")})`);
  if (filters.length > 0) sql += ` WHERE ${filters.join(" AND ")}`;
  if (sortBy !== undefined)
    sql += ` ORDER BY ${quote(sortBy)} ${oneOf(["asc", "desc"], direction)}`;

  const params = [...allOf, ...anyOf].map(([, , value]) => value);
  // SQLite has no OFFSET without a LIMIT, and reads -1 as no limit.
  params.push(limit === undefined ? -1 : rowCount("limit", limit), rowCount("offset", offset));
  return { sql: `${sql} LIMIT ? OFFSET ?`, params };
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
