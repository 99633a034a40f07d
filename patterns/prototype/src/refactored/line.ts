import { wrongClass } from "./own-clone.ts";

/** Prototype: a line that can make another like itself. */
export interface Line {
  readonly description: string;
  totalCents(): number;
  /** A line of the same class. No later edit to either one may show in the other. */
  clone(): Line;
}

/** Copies a line that someone else wrote, and refuses a copy of another class. */
export function cloneLine(line: Line): Line {
  const copy = line.clone();
  if (Object.getPrototypeOf(copy) !== Object.getPrototypeOf(line)) {
    throw wrongClass(line, line.description);
  }
  return copy;
}
