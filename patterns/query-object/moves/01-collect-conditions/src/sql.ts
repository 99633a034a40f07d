/** A piece of a WHERE clause. `sql` is ours; whatever came from a user goes in `params`. */
export interface Condition {
  readonly sql: string;
  readonly params: readonly (string | number)[];
}
