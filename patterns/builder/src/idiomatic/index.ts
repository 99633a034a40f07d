import type { Condition, Parts } from "../refactored/query.ts";

export { toCount, toSelect } from "../refactored/query.ts";

/** A spread replaces a list, so a step that adds to one still needs a function. */
export function narrow(parts: Parts, ...anyOf: Condition[]): Parts {
  return { ...parts, filters: [...(parts.filters ?? []), anyOf] };
}
