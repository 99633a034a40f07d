import type { Condition, Operator, Parts, Query, Value } from "./query.ts";
import { toSelect } from "./query.ts";

/** Fluent builder: each step returns a new builder, so steps chain and any builder can be shared. */
export class SelectBuilder<Table extends string | undefined> {
  readonly #table: Table;
  readonly #parts: Parts;

  constructor(table: Table, parts: Parts) {
    this.#table = table;
    this.#parts = parts;
  }

  from(table: string): SelectBuilder<string> {
    return new SelectBuilder(table, this.#parts);
  }

  where(column: string, operator: Operator, value: Value): SelectBuilder<Table> {
    return this.whereAny([column, operator, value]);
  }

  whereAny(...conditions: Condition[]): SelectBuilder<Table> {
    const { filters = [] } = this.#parts;
    const group = conditions.map((condition): Condition => [...condition]);
    return this.#with({ filters: [...filters, group] });
  }

  build(this: SelectBuilder<string>): Query {
    return toSelect(this.#table, this.#parts);
  }

  #with(change: Parts): SelectBuilder<Table> {
    return new SelectBuilder(this.#table, { ...this.#parts, ...change });
  }
}

export function select(...columns: string[]): SelectBuilder<undefined> {
  return new SelectBuilder(undefined, { columns });
}
