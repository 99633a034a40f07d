import type { Parts, Query } from "./query.ts";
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

  build(this: SelectBuilder<string>): Query {
    return toSelect(this.#table, this.#parts);
  }
}

export function select(...columns: string[]): SelectBuilder<undefined> {
  return new SelectBuilder(undefined, { columns });
}
