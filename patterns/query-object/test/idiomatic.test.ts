import { expect, test } from "vitest";
import { selectPage, selectProducts, supplierFilters } from "../src/idiomatic/index.ts";
import { SCHEMA } from "../src/refactored/index.ts";
import { buttons, names, openShop } from "./support/shop.ts";

test("a supplier's filters include the shop's, even when the options are getters", () => {
  class Search {
    supplierId = 1;
    get text() {
      return "wool";
    }
  }
  const found = selectProducts(openShop(SCHEMA), [...supplierFilters(new Search())]);

  expect(names(found)).toEqual(["100% wool hat", "Wool scarf"]);
});

test("pages through the filters", () => {
  const filters = [...supplierFilters({ supplierId: 2 })];

  expect(selectPage(openShop(SCHEMA, buttons), filters, 2).products).toHaveLength(5);
});
