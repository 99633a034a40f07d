import type { Database } from "libsql";
import { keyOf, NAME_KEY } from "./name-key.ts";
import type { Page, Product } from "./products.ts";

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

const PAGE_SIZE = 20;

export function selectProducts(db: Database, conditions: readonly Condition[], sort?: string) {
  return selectPage(db, conditions, 1, sort).products;
}

export function selectPage(
  db: Database,
  conditions: readonly Condition[],
  page: number,
  sort = "name",
): Page {
  if (!Number.isSafeInteger(page) || page < 1) {
    throw new RangeError(`There is no page ${page}. Use a whole number from 1 up.`);
  }
  const order = SORTS.get(sort);
  if (!order) throw new RangeError(`Cannot sort by "${sort}". Choose name or price.`);

  // The brackets keep an OR inside its own condition, and the line break ends a -- comment.
  const where = conditions.map(({ sql }) => `(${sql}\n)`).join(" AND ") || "TRUE";
  // `id` breaks ties, so that no product is on two pages. One extra row shows that there are more.
  const range = `LIMIT ${PAGE_SIZE + 1} OFFSET ${(page - 1) * PAGE_SIZE}`;
  const rows = db
    .prepare(`SELECT name, cents FROM products WHERE ${where} ORDER BY ${order}, id ${range}`)
    .all(conditions.flatMap(({ params }) => params));
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the SELECT fixes the shape.
  return { products: rows.slice(0, PAGE_SIZE) as Product[], hasNext: rows.length > PAGE_SIZE };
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
