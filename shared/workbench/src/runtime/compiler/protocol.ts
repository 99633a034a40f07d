export function isTypeChecked(path: string): boolean {
  return /^(src|uses)\//.test(path);
}

export interface Compiled {
  /** The body of an async function, in the form that Vite's module runner evaluates. */
  readonly code: string;
  /** Source-map mappings that lead, one after the other, from `code` back to the file. */
  readonly mappings: readonly string[];
}

/** By path. */
export type Modules = ReadonlyMap<string, Compiled>;

/** What compiled code finds in its scope, beside the names of Vite's. */
export const HOOKS = {
  await: "__kata_await__",
  forAwait: "__kata_for_await__",
  writeTo: "__kata_write_to__",
  assigned: "__kata_assigned__",
  spread: "__kata_spread__",
} as const;
