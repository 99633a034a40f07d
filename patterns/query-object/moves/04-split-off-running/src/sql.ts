import type { Database } from "libsql";
import { keyOf, NAME_KEY } from "./name-key.ts";
import type { Product } from "./products.ts";

/** A piece of a WHERE clause. `sql` is ours; whatever came from a user goes in `params`. */
export interface Condition {
  readonly sql: string;
  readonly params: readonly (string | number)[];
}

// A column name cannot be a parameter, so the request only picks from this list.
const SORTS = new Map([
  ["name", NAME_KEY],
  ["price", "cents"],
]);

export function selectProducts(db: Database, conditions: readonly Condition[], sort = "name") {
  const order = SORTS.get(sort);
  if (!order) throw new RangeError(`Cannot sort by "${sort}". Choose name or price.`);

  // The brackets keep an OR inside its own condition, and the line break ends a -- comment.
  const where = conditions.map(({ sql }) => `(${sql}\n)`).join(" AND ") || "TRUE";
  const rows = db
    .prepare(`SELECT name, cents FROM products WHERE ${where} ORDER BY ${order}, id LIMIT 20`)
    .all(conditions.flatMap(({ params }) => params));
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the SELECT fixes the shape.
  return rows as Product[];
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
