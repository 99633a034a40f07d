import type { Condition, Direction, Parts } from "../refactored/query.ts";

export { toCount, toSelect } from "../refactored/query.ts";

/** A spread replaces a list, so a step that adds to one still needs a function. */
export function narrow(parts: Parts, ...anyOf: Condition[]): Parts {
  return { ...parts, filters: [...(parts.filters ?? []), anyOf] };
}

/** Sorts the rows that tie on every earlier column. */
export function thenBy(parts: Parts, column: string, direction: Direction = "asc"): Parts {
  return { ...parts, sorts: [...(parts.sorts ?? []), [column, direction]] };
}
