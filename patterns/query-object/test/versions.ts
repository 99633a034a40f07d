import * as functions from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version has no class to extend, so wrap each list of filters in one.
const asClass = (filters) =>
  class {
    constructor(db, options) {
      this.options = options;
      this.all = () => functions.selectProducts(db, this.conditions(), options.sort);
    }
    conditions() {
      return [...filters(this.options)];
    }
  };
const idiomatic = {
  SCHEMA: refactored.SCHEMA,
  handleSearch: functions.handleSearch,
  ProductQuery: asClass(functions.productFilters),
  SupplierQuery: asClass(functions.supplierFilters),
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
