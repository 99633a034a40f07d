export type Value = string | number;
export type Operator = "=" | "<>" | "<" | "<=" | ">" | ">=";
export type Condition = readonly [column: string, operator: Operator, value: Value];
export type Direction = "asc" | "desc";

export interface Parts {
  readonly columns?: readonly string[];
  /** A row must meet at least one condition in every group. */
  readonly filters?: readonly (readonly Condition[])[];
  readonly sorts?: readonly (readonly [column: string, direction: Direction])[];
  readonly limit?: number;
  readonly offset?: number;
}
