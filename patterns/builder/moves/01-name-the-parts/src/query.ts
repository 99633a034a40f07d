export type Value = string | number;
export type Operator = "=" | "<>" | "<" | "<=" | ">" | ">=";
export type Condition = readonly [column: string, operator: Operator, value: Value];
export type Direction = "asc" | "desc";

/** Product: a finished statement, ready for `db.prepare(sql).all(params)`. */
export interface Query {
  readonly sql: string;
  readonly params: readonly Value[];
}

export interface Parts {
  readonly columns?: readonly string[];
  /** A row must meet at least one condition in every group. */
  readonly filters?: readonly (readonly Condition[])[];
  readonly sorts?: readonly (readonly [column: string, direction: Direction])[];
  readonly limit?: number;
  readonly offset?: number;
}
