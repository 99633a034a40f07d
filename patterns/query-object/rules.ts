import type { Call, Rule } from "@pattern-katas/lesson";
import { openShop } from "./test/support/shop.ts";

const search: Call = {
  label: "`handleSearch`",
  run: (code) => code.handleSearch(openShop(code.SCHEMA), { text: "wool" }),
};
const all: Call = {
  label: "`ProductQuery.all`",
  run: (code, { watch }) => watch(new code.ProductQuery(openShop(code.SCHEMA), {})).all(),
};
const supplierSearch: Call = {
  label: "`SupplierQuery.all`",
  run: (code) => new code.SupplierQuery(openShop(code.SCHEMA), { supplierId: 1 }).all(),
};
const runSql: Call = {
  label: "the code that runs the SQL for `ProductQuery`",
  run: (code, { spy }) => {
    const db = openShop(code.SCHEMA);
    Object.assign(db, { prepare: spy(db.prepare.bind(db)) });
    return new code.ProductQuery(db, {}).all();
  },
};
const filtersAreConditions: Call = {
  label: "`conditions`",
  run: (code) => {
    class Unfiltered extends code.ProductQuery {
      conditions() {
        return [];
      }
    }
    const options = { text: "no such thing", maxCents: 0, inStock: false };
    return Reflect.construct(Unfiltered, [openShop(code.SCHEMA), options]).all().length === 5;
  },
};
const ignoresSupplier: Call = {
  label: "`ProductQuery`",
  run: (code) => new code.ProductQuery(openShop(code.SCHEMA), { supplierId: 1 }).all().length === 5,
};
const supplierIsACondition: Call = {
  label: "`SupplierQuery.conditions`",
  run: (code) => {
    const query = new code.SupplierQuery(openShop(code.SCHEMA), { supplierId: 1 });
    return /supplier_id/i.test(JSON.stringify(query.conditions()));
  },
};

export default [
  {
    name: "`handleSearch` runs a `ProductQuery`.",
    why: "A filter that is added to the shop's search has to reach the portal too.",
    evidence: [{ call: search, runs: all }],
  },
  {
    name: "Each filter is written once, and comes from `conditions()`.",
    why: "A subclass can build only on what that method returns.",
    evidence: [
      { written: /LIKE \?/, what: "the filter on the name", atMost: 1 },
      { written: /cents <= \?/, what: "the filter on the price", atMost: 1 },
      {
        holds: filtersAreConditions,
        otherwise: "With `conditions()` overridden to return none, the search was still filtered.",
      },
    ],
  },
  {
    name: "`SupplierQuery` adds its own condition, and inherits the running of the SQL.",
    why: "Otherwise the shop's search collects every private filter, or each search needs its own fixes.",
    evidence: [
      { holds: ignoresSupplier, otherwise: "`ProductQuery` itself filters by `supplierId`." },
      {
        written: /\bsupplier_id\b|\binstanceof SupplierQuery\b/,
        what: "the supplier's filter",
        in: "ProductQuery",
        atMost: 0,
      },
      {
        holds: supplierIsACondition,
        otherwise: "The `conditions()` of a `SupplierQuery` has no filter on `supplier_id`.",
      },
      { call: supplierSearch, runs: runSql },
    ],
  },
] satisfies Rule[];
