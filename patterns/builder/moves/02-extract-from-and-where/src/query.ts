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

export function fromWhere(table: string, { filters = [] }: Parts) {
  const groups = filters.map((group) => `(${group.map(compare).join(" OR ")})`);
  const where = groups.length > 0 ? ` WHERE ${groups.join(" AND ")}` : "";
  const params = filters.flat().map(([, , value]) => value);
  return { sql: `FROM ${quote(table)}${where}`, params };
}

// Only values can be bound. Everything else that reaches the text is checked first.
export function quote(name: string): string {
  if (!/^[a-z_]\w*$/i.test(name)) {
    throw new RangeError(
      `"${name}" is not a name. Use letters, digits and _, with no digit first.`,
    );
  }
  // Not double quotes: SQLite may read a misspelt "column" as a string.
  return `[${name}]`;
}

export function oneOf(allowed: readonly string[], word: string): string {
  if (!allowed.includes(word)) {
    throw new RangeError(`"${word}" is not allowed here. Use one of: ${allowed.join(" ")}`);
  }
  return word;
}

function compare([column, operator, value]: Condition): string {
  if (typeof value !== "string" && !Number.isFinite(value)) {
    throw new TypeError(`Cannot compare ${column} with ${value}. Pass text or a finite number.`);
  }
  return `${quote(column)} ${oneOf(["=", "<>", "<", "<=", ">", ">="], operator)} ?`;
}
