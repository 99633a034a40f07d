import { keyOf, NAME_KEY } from "./name-key.ts";

/** A piece of a WHERE clause. `sql` is ours; whatever came from a user goes in `params`. */
export interface Condition {
  readonly sql: string;
  readonly params: readonly (string | number)[];
}

export function nameContains(text: string): Condition {
  const pattern = `%${keyOf(text).replace(/[!%_]/g, "!$&")}%`;
  return { sql: `${NAME_KEY} LIKE ? ESCAPE '!'`, params: [pattern] };
}
