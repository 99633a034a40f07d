import { type Condition, type Direction, type Query, select } from "../refactored/index.ts";
import type { ListBuilder } from "./list-builder.ts";

/** Concrete builder: makes the statement that fetches the list. Use a new one for each list. */
export class SqlBuilder implements ListBuilder {
  #steps = select().from("tickets");

  addFilter(condition: Condition): void {
    this.#steps = this.#steps.where(...condition);
  }

  addSort(column: string, direction: Direction): void {
    this.#steps = this.#steps.orderBy(column, direction);
  }

  setLimit(rows: number): void {
    this.#steps = this.#steps.limit(rows);
  }

  query(): Query {
    return this.#steps.build();
  }
}
