import { keyOf, NAME_KEY } from "./name-key.ts";

/** A piece of a WHERE clause. `sql` is ours; whatever came from a user goes in `params`. */
export interface Condition {
  readonly sql: string;
  readonly params: readonly (string | number)[];
}

export function nameContains(text: string): Condition {
  const pattern = `%${keyOf(text).replace(/[!%_]/g, "!$&")}%`;
  return { sql: `${NAME_KEY} LIKE ? ESCAPE '!'`, params: [pattern] };
}

export function costsAtMost(maxCents: number): Condition {
  if (!Number.isSafeInteger(maxCents)) throw new RangeError("maxCents must be a whole number.");
  return { sql: "cents <= ?", params: [maxCents] };
}

export function stocked(inStock: boolean): Condition {
  return { sql: inStock ? "stock > 0" : "stock <= 0", params: [] };
}
