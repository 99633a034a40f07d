import { narrow, thenBy, toCount, toSelect } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version has no steps to chain: its callers spread one object into the next.
const chain = (table, parts) => ({
  from: (name) => chain(name, parts),
  where: (...condition) => chain(table, narrow(parts, condition)),
  whereAny: (...conditions) => chain(table, narrow(parts, ...conditions)),
  orderBy: (column, way) => chain(table, thenBy(parts, column, way)),
  limit: (limit) => chain(table, { ...parts, limit }),
  offset: (offset) => chain(table, { ...parts, offset }),
  build: () => toSelect(table, parts),
  buildCount: () => toCount(table, parts),
});

const idiomatic = {
  select: (...columns) => chain(undefined, { columns }),
  selectQuery(table, columns, allOf = [], anyOf = [], sortBy, way, limit, offset) {
    const filters = [...allOf.map((one) => [one]), ...(anyOf.length > 0 ? [anyOf] : [])];
    const parts = { columns, filters, limit, offset };
    return toSelect(table, sortBy === undefined ? parts : thenBy(parts, sortBy, way));
  },
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
