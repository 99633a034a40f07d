import type { Database } from "libsql";
import { keyOf, NAME_KEY } from "./name-key.ts";

export interface Product {
  readonly name: string;
  readonly cents: number;
}

/** As they arrive from the request, so any of them may be missing. */
export interface SearchOptions {
  readonly text?: string;
  readonly maxCents?: number;
  readonly inStock?: boolean;
  readonly sort?: string;
}

export const SCHEMA = `CREATE TABLE products (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  cents INTEGER NOT NULL,
  stock INTEGER NOT NULL,
  supplier_id INTEGER NOT NULL
)`;

const SORTS = new Map([
  ["name", NAME_KEY],
  ["price", "cents"],
]);

export function handleSearch(db: Database, options: SearchOptions): Product[] {
  return new ProductQuery(db, options).all();
}

export interface Condition {
  readonly sql: string;
  readonly params: readonly (string | number)[];
}

export class ProductQuery<Options extends SearchOptions = SearchOptions> {
  readonly #db: Database;
  protected readonly options: Options;

  constructor(db: Database, options: Options) {
    this.#db = db;
    this.options = options;
  }

  conditions(): Condition[] {
    return FILTERS.flatMap((filter) => filter(this.options));
  }

  all(): Product[] {
    const { sort = "name" } = this.options;
    const conditions = this.conditions();
    const order = SORTS.get(sort);
    if (!order) throw new RangeError(`Cannot sort by "${sort}". Choose name or price.`);
    const where = ["TRUE", ...conditions.map(({ sql }) => `(${sql}\n)`)].join(" AND ");
    const select = `SELECT name, cents FROM products WHERE ${where} ORDER BY ${order}, id LIMIT 20`;
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the SELECT fixes the shape.
    return this.#db.prepare(select).all(conditions.flatMap(({ params }) => params)) as Product[];
  }
}

export class SupplierQuery extends ProductQuery<SearchOptions & { supplierId?: number }> {
  override conditions(): Condition[] {
    const { supplierId } = this.options;
    if (supplierId === undefined) throw new TypeError("A supplier's search needs a supplierId.");
    return [{ sql: "supplier_id = ?", params: [supplierId] }, ...super.conditions()];
  }
}

const FILTERS: ((options: SearchOptions) => Condition[])[] = [
  ({ text }) => {
    if (text === undefined) return [];
    const pattern = `%${keyOf(text).replace(/[!%_]/g, "!$&")}%`;
    return [{ sql: `${NAME_KEY} LIKE ? ESCAPE '!'`, params: [pattern] }];
  },
  ({ maxCents }) => {
    if (maxCents === undefined) return [];
    if (!Number.isSafeInteger(maxCents)) throw new RangeError("maxCents must be a whole number.");
    return [{ sql: "cents <= ?", params: [maxCents] }];
  },
  ({ inStock }) =>
    inStock === undefined ? [] : [{ sql: inStock ? "stock > 0" : "stock <= 0", params: [] }],
];
