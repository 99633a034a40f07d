import type { Database } from "libsql";
import { keyOf, NAME_KEY } from "./name-key.ts";
import type { Product, SearchOptions } from "./products.ts";

export { type Product, SCHEMA, type SearchOptions } from "./products.ts";

const SORTS = new Map([
  ["name", NAME_KEY],
  ["price", "cents"],
]);

export function handleSearch(db: Database, options: SearchOptions): Product[] {
  const { text, maxCents, inStock, sort = "name" } = options;
  let sql = "SELECT name, cents FROM products WHERE TRUE";
  const params: (string | number)[] = [];

  if (text !== undefined) {
    sql += ` AND ${NAME_KEY} LIKE ? ESCAPE '!'`;
    params.push(`%${keyOf(text).replace(/[!%_]/g, "!$&")}%`);
  }
  if (maxCents !== undefined) {
    if (!Number.isSafeInteger(maxCents)) throw new RangeError("maxCents must be a whole number.");
    sql += " AND cents <= ?";
    params.push(maxCents);
  }
  if (inStock !== undefined) {
    sql += inStock ? " AND stock > 0" : " AND stock <= 0";
  }
  const order = SORTS.get(sort);
  if (!order) throw new RangeError(`Cannot sort by "${sort}". Choose name or price.`);

  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the SELECT fixes the shape.
  return db.prepare(`${sql} ORDER BY ${order}, id LIMIT 20`).all(params) as Product[];
}
