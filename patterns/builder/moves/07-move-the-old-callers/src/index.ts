import type { Condition, Direction, Query } from "./query.ts";
import { select } from "./select-builder.ts";

export type { Condition, Direction, Operator, Parts, Query, Value } from "./query.ts";
export { select, type SelectBuilder } from "./select-builder.ts";

/** Kept for the callers that have not moved to `select`. */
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
