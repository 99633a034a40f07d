import type { Database } from "libsql";
import type { Condition, Product, SearchOptions, SupplierOptions } from "../refactored/index.ts";
import {
  costsAtMost,
  nameContains,
  selectPage,
  selectProducts,
  stocked,
  suppliedBy,
} from "../refactored/sql.ts";

export { selectPage, selectProducts };

export function* productFilters({ text, maxCents, inStock }: SearchOptions): Generator<Condition> {
  if (text !== undefined) yield nameContains(text);
  if (maxCents !== undefined) yield costsAtMost(maxCents);
  if (inStock !== undefined) yield stocked(inStock);
}

export function* supplierFilters(options: SupplierOptions): Generator<Condition> {
  yield* productFilters(options);
  yield suppliedBy(options.supplierId);
}

export function handleSearch(db: Database, options: SearchOptions): Product[] {
  return selectProducts(db, [...productFilters(options)], options.sort);
}
