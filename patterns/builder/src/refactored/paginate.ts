import type { SelectBuilder } from "./select-builder.ts";

/** Director: knows the steps that make a page, whatever the query and however its SQL is spelt. */
export function paginate(query: SelectBuilder<string>, page: number, size: number) {
  if (![page, size].every((number) => Number.isSafeInteger(number) && number >= 1)) {
    throw new RangeError(`Cannot make page ${page} of size ${size}. Use whole numbers from 1.`);
  }
  // Sorting by id last settles ties, so no row can turn up on two pages.
  const steps = query
    .orderBy("id")
    .limit(size)
    .offset((page - 1) * size);
  return { rows: steps.build(), count: steps.buildCount() };
}
