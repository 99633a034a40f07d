import { compare, oneOf, quote, rowCount } from "./sql.ts";
import type { Condition, Direction, Operator, Query, Value } from "./sql.ts";

export type { Condition, Direction, Operator, Query, Value };

interface Draft {
  readonly columns: readonly string[];
  readonly table?: string;
  readonly groups: readonly (readonly Condition[])[];
  readonly sorts: readonly (readonly [string, Direction])[];
  readonly limit?: number;
  readonly offset: number;
}

export interface Steps {
  from(table: string): Steps;
  where(column: string, operator: Operator, value: Value): Steps;
  whereAny(...conditions: Condition[]): Steps;
  orderBy(column: string, direction?: Direction): Steps;
  limit(n: number): Steps;
  offset(n: number): Steps;
  build(): Query;
  buildCount(): Query;
}

function matching({ table, groups }: Draft, what: string): Query {
  if (table === undefined) throw new Error("The query has no table. Call from() first.");
  const tests = groups.map((group) => `(${group.map(compare).join(" OR ") || "0"})`);
  const filter = tests.length > 0 ? ` WHERE ${tests.join(" AND ")}` : "";
  const params = groups.flat().map(([, , value]) => value);
  return { sql: `SELECT ${what} FROM ${quote(table)}${filter}`, params };
}

function page(draft: Draft): Query {
  const { sql, params } = matching(draft, draft.columns.map(quote).join(", ") || "*");
  const keys = draft.sorts.map(([by, way]) => `${quote(by)} ${oneOf(["asc", "desc"], way)}`);
  const order = keys.length > 0 ? ` ORDER BY ${keys.join(", ")}` : "";
  const limit = draft.limit === undefined ? -1 : rowCount("limit", draft.limit);
  return {
    sql: `${sql}${order} LIMIT ? OFFSET ?`,
    params: [...params, limit, rowCount("offset", draft.offset)],
  };
}

function steps(draft: Draft): Steps {
  const next = (change: Partial<Draft>) => steps({ ...draft, ...change });
  return {
    from: (table) => next({ table }),
    where: (...condition) => next({ groups: [...draft.groups, [condition]] }),
    whereAny: (...conditions) => next({ groups: [...draft.groups, structuredClone(conditions)] }),
    orderBy: (column, direction = "asc") => next({ sorts: [...draft.sorts, [column, direction]] }),
    limit: (limit) => next({ limit }),
    offset: (offset) => next({ offset }),
    build: () => page(draft),
    buildCount: () => matching(draft, "COUNT(*) AS total"),
  };
}

export function select(...columns: string[]): Steps {
  return steps({ columns, groups: [], sorts: [], offset: 0 });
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
  let query = select(...columns).from(table);
  for (const condition of allOf) query = query.where(...condition);
  if (anyOf.length > 0) query = query.whereAny(...anyOf);
  if (sortBy !== undefined) query = query.orderBy(sortBy, direction);
  if (limit !== undefined) query = query.limit(limit);
  return query.offset(offset).build();
}
