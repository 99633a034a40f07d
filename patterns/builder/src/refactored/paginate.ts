import type { SelectBuilder } from "./select-builder.ts";

/** The steps that make a page of any query. `key` is a column that no two rows share. */
export function paginate(query: SelectBuilder<string>, page: number, size: number, key = "id") {
  if (![page, size].every((number) => Number.isSafeInteger(number) && number >= 1)) {
    throw new RangeError(`Cannot make page ${page} of size ${size}. Use whole numbers from 1.`);
  }
  // Sorting by the key last settles ties, so no row can turn up on two pages.
  const steps = query
    .orderBy(key)
    .limit(size)
    .offset((page - 1) * size);
  return { rows: steps.build(), count: steps.buildCount() };
}
