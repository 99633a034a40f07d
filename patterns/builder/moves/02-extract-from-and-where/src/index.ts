import type { Condition, Direction, Value } from "./query.ts";
import { fromWhere, oneOf, quote } from "./query.ts";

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
  const filters = allOf.map((condition): readonly Condition[] => [condition]);
  if (anyOf.length > 0) filters.push(anyOf);
  const source = fromWhere(table, { filters });
  let sql = `SELECT ${columns.map(quote).join(", ") || "*"} ${source.sql}`;
  if (sortBy !== undefined)
    sql += ` ORDER BY ${quote(sortBy)} ${oneOf(["asc", "desc"], direction)}`;

  const params = [...source.params];
  // SQLite has no OFFSET without a LIMIT, and reads -1 as no limit.
  params.push(limit === undefined ? -1 : rowCount("limit", limit), rowCount("offset", offset));
  return { sql: `${sql} LIMIT ? OFFSET ?`, params };
}

function rowCount(name: string, rows: number): number {
  if (!Number.isSafeInteger(rows) || rows < 0) {
    throw new RangeError(`The ${name} is ${rows}. Pass a whole number, 0 or more.`);
  }
  return rows;
}
