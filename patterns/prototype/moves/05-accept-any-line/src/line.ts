/** Prototype: a line that can make another like itself. */
export interface Line {
  readonly description: string;
  totalCents(): number;
  /** A line of the same class. No later edit to either one may show in the other. */
  clone(): Line;
}
