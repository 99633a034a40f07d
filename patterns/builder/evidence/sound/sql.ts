export type Value = string | number;
export type Operator = "=" | "<>" | "<" | "<=" | ">" | ">=";
export type Condition = readonly [column: string, operator: Operator, value: Value];
export type Direction = "asc" | "desc";

export interface Query {
  readonly sql: string;
  readonly params: readonly Value[];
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

export function compare([column, operator, value]: Condition): string {
  if (typeof value !== "string" && !Number.isFinite(value)) {
    throw new TypeError(`Cannot compare ${column} with ${value}. Pass text or a finite number.`);
  }
  return `${quote(column)} ${oneOf(["=", "<>", "<", "<=", ">", ">="], operator)} ?`;
}

export function rowCount(name: string, rows: number): number {
  if (!Number.isSafeInteger(rows) || rows < 0) {
    throw new RangeError(`The ${name} is ${rows}. Pass a whole number, 0 or more.`);
  }
  return rows;
}
