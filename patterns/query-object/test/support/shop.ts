import Database from "libsql";
import { onTestFinished } from "vitest";

// name, cents, stock, supplier
const PRODUCTS = [
  ["Wool scarf", 2500, 2, 1],
  ["100% wool hat", 1500, 0, 1],
  ["100 pins", 300, 40, 2],
  ["free swatch", 0, 9, 1],
  ["Wool socks", 900, 7, 2],
];

/** A SQLite database in memory, closed when the test ends. */
export function openShop(schema, products = PRODUCTS) {
  const db = new Database(":memory:");
  onTestFinished(() => void db.close());
  db.exec(schema);
  const insert = db.prepare(
    "INSERT INTO products (name, cents, stock, supplier_id) VALUES (?, ?, ?, ?)",
  );
  for (const product of products) insert.run(product);
  return db;
}

export const names = (products) => products.map(({ name }) => name);

/** Twenty-five buttons from supplier 2, enough to fill a page. */
export const buttons = Array.from({ length: 25 }, (_, index) => [`Button ${index}`, 10, 1, 2]);
