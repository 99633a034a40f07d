import type { Condition, Direction } from "../refactored/index.ts";

/** Builder: the steps return nothing, since a director must not depend on what is being made. */
export interface ListBuilder {
  addFilter(condition: Condition): void;
  addSort(column: string, direction: Direction): void;
  setLimit(rows: number): void;
}
