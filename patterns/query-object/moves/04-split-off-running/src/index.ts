import type { Database } from "libsql";
import type { Product, SearchOptions } from "./products.ts";
import { type Condition, costsAtMost, nameContains, selectProducts, stocked } from "./sql.ts";

export { type Product, SCHEMA, type SearchOptions } from "./products.ts";
export type { Condition } from "./sql.ts";

export function handleSearch(db: Database, options: SearchOptions): Product[] {
  const { text, maxCents, inStock, sort } = options;
  const conditions: Condition[] = [];
  if (text !== undefined) conditions.push(nameContains(text));
  if (maxCents !== undefined) conditions.push(costsAtMost(maxCents));
  if (inStock !== undefined) conditions.push(stocked(inStock));
  return selectProducts(db, conditions, sort);
}
