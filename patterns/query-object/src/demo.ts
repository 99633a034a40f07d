import Database from "libsql";
import * as naive from "./naive/index.ts";
import { type Condition, type Product, SCHEMA, SupplierQuery } from "./refactored/index.ts";

const db = new Database(":memory:");
db.exec(SCHEMA);
db.exec(`INSERT INTO products (name, cents, stock, supplier_id) VALUES
  ('Wool scarf', 2500, 2, 1), ('Wool socks', 900, 40, 2), ('Wool hat', 1500, 12, 1),
  ('Linen shirt', 4000, 1, 1)`);

function show(products: readonly Product[]): void {
  console.log(`  ${products.map(({ name, cents }) => `${name} (${cents})`).join(", ")}`);
}
const wool = { text: "wool", sort: "price", supplierId: 1 };

console.log("Supplier 1 searches for wool. The naive handler shows a rival's socks too:");
show(naive.handleSearch(db, wool));

console.log("\nSupplierQuery inherits the search and adds one condition:");
show(new SupplierQuery(db, wool).all());

// Written here, by the warehouse. Neither parent has heard of it.
class RunningLowQuery extends SupplierQuery {
  protected override conditions(): Condition[] {
    return [...super.conditions(), { sql: "stock < ?", params: [5] }];
  }
}

console.log("\nThe warehouse adds another, to see what is running low:");
show(new RunningLowQuery(db, wool).all());
db.close();
