import { describe, expect, test } from "vitest";
import { buttons, names, openShop } from "./support/shop.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, code) => {
  const { ProductQuery, SupplierQuery, SCHEMA } = code;
  const run = (Query, options, products) =>
    names(new Query(openShop(SCHEMA, products), options).all());

  test("shows a supplier their own products, under each of the shop's filters and sorts", () => {
    const own = (options) => run(SupplierQuery, { supplierId: 1, ...options });

    expect(own({ text: "wool" })).toEqual(["100% wool hat", "Wool scarf"]);
    expect(own({ maxCents: 900 })).toEqual(["free swatch"]);
    expect(own({ inStock: true })).toEqual(["free swatch", "Wool scarf"]);
    expect(own({ sort: "price" })).toEqual(["free swatch", "100% wool hat", "Wool scarf"]);
  });

  test("finds a supplier's product behind a full page of other suppliers'", () => {
    expect(run(SupplierQuery, { supplierId: 1 }, [...buttons, ["Zip", 50, 1, 1]])).toEqual(["Zip"]);
  });

  test("refuses a supplier search that names no supplier", () => {
    expect(() => run(SupplierQuery, { text: "wool" })).toThrow("supplierId");
  });

  test("lets a caller's own search inherit the filters and add one", () => {
    class RunningLow extends ProductQuery {
      conditions() {
        return [...super.conditions(), { sql: "stock BETWEEN ? AND ?", params: [1, 8] }];
      }
    }

    expect(run(RunningLow, {})).toEqual(["Wool scarf", "Wool socks"]);
    expect(run(RunningLow, { maxCents: 1000 })).toEqual(["Wool socks"]);
  });

  test("keeps an OR in an added condition from reaching other suppliers' products", () => {
    class NeedsAttention extends SupplierQuery {
      conditions() {
        return [...super.conditions(), { sql: "stock = 0 OR stock > ?", params: [30] }];
      }
    }

    expect(run(NeedsAttention, { supplierId: 1 })).toEqual(["100% wool hat"]);
  });

  test("passes on an option that SupplierQuery has never heard of", () => {
    class Premium extends SupplierQuery {
      conditions() {
        const { minCents = 0 } = this.options;
        return [...super.conditions(), { sql: "cents >= ?", params: [minCents] }];
      }
    }

    expect(run(Premium, { supplierId: 1, minCents: 2000 })).toEqual(["Wool scarf"]);
  });

  test("reads the table afresh each time the same query is run", () => {
    const db = openShop(SCHEMA);
    const soldOut = new ProductQuery(db, { text: "wool", inStock: false });
    soldOut.all();
    db.exec("UPDATE products SET stock = 0 WHERE name = 'Wool socks'");

    expect(names(soldOut.all())).toEqual(["100% wool hat", "Wool socks"]);
  });
});
