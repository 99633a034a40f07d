import type { Database } from "libsql";
import { NAME_KEY } from "./name-key.ts";
import type { Product, SearchOptions } from "./products.ts";
import { type Condition, nameContains } from "./sql.ts";

export { type Product, SCHEMA, type SearchOptions } from "./products.ts";
export type { Condition } from "./sql.ts";

const SORTS = new Map([
  ["name", NAME_KEY],
  ["price", "cents"],
]);

export function handleSearch(db: Database, options: SearchOptions): Product[] {
  const { text, maxCents, inStock, sort = "name" } = options;
  const conditions: Condition[] = [];
  if (text !== undefined) conditions.push(nameContains(text));
  if (maxCents !== undefined) {
    if (!Number.isSafeInteger(maxCents)) throw new RangeError("maxCents must be a whole number.");
    conditions.push({ sql: "cents <= ?", params: [maxCents] });
  }
  if (inStock !== undefined) {
    conditions.push({ sql: inStock ? "stock > 0" : "stock <= 0", params: [] });
  }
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
