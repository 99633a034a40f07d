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
