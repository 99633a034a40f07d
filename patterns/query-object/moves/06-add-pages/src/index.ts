import type { Database } from "libsql";
import { ProductQuery } from "./product-query.ts";
import type { Product, SearchOptions } from "./products.ts";

export { type Page, type Product, SCHEMA, type SearchOptions } from "./products.ts";
export type { Condition } from "./sql.ts";
export { ProductQuery };

export function handleSearch(db: Database, options: SearchOptions): Product[] {
  return new ProductQuery(db, options).all();
}
