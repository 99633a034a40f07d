import { expect, test } from "vitest";
import { ProductQuery, SCHEMA, SupplierQuery } from "../src/refactored/index.ts";
import { buttons, names, openShop } from "./support/shop.ts";

test("a subclass's pages hold each of its matches once, even when all have one price", () => {
  const db = openShop(SCHEMA, [["Zip", 10, 1, 1], ...buttons]);
  const query = new SupplierQuery(db, { supplierId: 2, sort: "price" });
  const pages = [1, 2, 3].map((number) => query.page(number));

  expect(pages.flatMap(({ products }) => names(products))).toEqual(buttons.map(([name]) => name));
  expect(pages.map(({ products }) => products.length)).toEqual([20, 5, 0]);
  expect(pages.map(({ hasNext }) => hasNext)).toEqual([true, false, false]);
});

test("a last page that is exactly full has no next", () => {
  expect(new ProductQuery(openShop(SCHEMA, buttons.slice(5)), {}).page(1).hasNext).toBe(false);
});

test("the highest page number is an empty page", () => {
  const page = new ProductQuery(openShop(SCHEMA), {}).page(Number.MAX_SAFE_INTEGER);

  expect(page).toEqual({ products: [], hasNext: false });
});

test.each([0, 1.5, NaN, "1; --"])("refuses page %s", (number) => {
  expect(() => new ProductQuery(openShop(SCHEMA), {}).page(number)).toThrow(
    `There is no page ${number}. Use a whole number from 1 up.`,
  );
});

test("a comment at the end of a condition hides nothing after it", () => {
  class SoldOut extends ProductQuery {
    conditions() {
      return [{ sql: "stock = 0 -- none left", params: [] }];
    }
  }

  expect(names(new SoldOut(openShop(SCHEMA), {}).all())).toEqual(["100% wool hat"]);
});
