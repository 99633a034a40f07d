import type { Database } from "libsql";
import type { Product } from "./products.ts";

/** A piece of a WHERE clause. `sql` is ours; whatever came from a user goes in `params`. */
export interface Condition {
  readonly sql: string;
  readonly params: readonly (string | number)[];
}

// A column name cannot be a parameter, so the request only picks from this list.
const SORTS = new Map([
  ["name", "name COLLATE NOCASE"],
  ["price", "cents"],
]);

export function selectProducts(db: Database, conditions: readonly Condition[], sort = "name") {
  const order = SORTS.get(sort);
  if (!order) throw new RangeError(`Cannot sort by "${sort}". Choose name or price.`);

  // The brackets keep an OR inside its own condition.
  const where = conditions.map(({ sql }) => `(${sql})`).join(" AND ") || "TRUE";
  const rows = db
    .prepare(`SELECT name, cents FROM products WHERE ${where} ORDER BY ${order}, id LIMIT 20`)
    .all(conditions.flatMap(({ params }) => params));
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the SELECT fixes the shape.
  return rows as Product[];
}

export function nameContains(text: string): Condition {
  return { sql: "name LIKE ? ESCAPE '!'", params: [`%${text.replace(/[!%_]/g, "!$&")}%`] };
}

export function costsAtMost(maxCents: number): Condition {
  if (!Number.isSafeInteger(maxCents)) throw new RangeError("maxCents must be a whole number.");
  return { sql: "cents <= ?", params: [maxCents] };
}

export function stocked(inStock: boolean): Condition {
  return { sql: inStock ? "stock > 0" : "stock <= 0", params: [] };
}

export function suppliedBy(supplierId: number): Condition {
  if (!Number.isSafeInteger(supplierId)) throw new RangeError("supplierId must be a whole number.");
  return { sql: "supplier_id = ?", params: [supplierId] };
}
