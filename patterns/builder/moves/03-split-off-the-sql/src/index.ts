import type { Condition, Direction, Query } from "./query.ts";
import { toSelect } from "./query.ts";

export type { Condition, Direction, Operator, Parts, Query, Value } from "./query.ts";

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
  const sorts = sortBy === undefined ? [] : [[sortBy, direction] as const];
  return toSelect(table, { columns, filters, sorts, limit, offset });
}
