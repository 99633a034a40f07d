/** Prototype: a line that can make another like itself. */
export interface Line {
  readonly description: string;
  totalCents(): number;
  /** A line of the same class. No later edit to either one may show in the other. */
  clone(): Line;
}

/** A subclass that inherits `clone` satisfies the checker, and comes back as its parent. */
export function cloneLine(line: Line): Line {
  const copy = line.clone();
  if (Object.getPrototypeOf(copy) !== Object.getPrototypeOf(line)) {
    const kind = line.constructor.name;
    throw new TypeError(
      `The copy of "${line.description}" is not a ${kind}. Give ${kind} a clone() that returns one.`,
    );
  }
  return copy;
}
