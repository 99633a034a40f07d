import fc from "fast-check";
import { expect, test } from "vitest";
import { SCHEMA, SupplierQuery } from "../src/refactored/index.ts";
import { names, openShop } from "./support/shop.ts";

const awkward = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."ab%_!\\'".split("")), maxLength });
const small = fc.nat(2);
const maybe = (values) => fc.option(values, { nil: undefined });

test("a search finds exactly what filtering the rows in JavaScript finds", () => {
  const rows = fc.sample(fc.tuple(awkward(5), small, small, small), { seed: 1, numRuns: 20 });
  const db = openShop(SCHEMA, rows);
  const searches = fc.record({
    supplierId: small,
    text: maybe(awkward(2)),
    maxCents: maybe(small),
    inStock: maybe(fc.boolean()),
  });

  fc.assert(
    fc.property(searches, (options) => {
      const { supplierId, text = "", maxCents = Infinity, inStock } = options;
      const expected = rows
        .filter(([name, cents]) => name.includes(text) && cents <= maxCents)
        .filter(([, , stock]) => inStock === undefined || inStock === stock > 0)
        .filter(([, , , supplier]) => supplier === supplierId)
        .map(([name]) => name);

      expect(names(new SupplierQuery(db, options).all())).toEqual(
        expected.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});
