/** A subclass that inherits `clone` satisfies the type checker, and would come back as its parent. */
export function requireOwnClone(original: object, name: string): void {
  const ownClass: unknown = Object.getPrototypeOf(original);
  if (!Object.getOwnPropertyDescriptor(ownClass, "clone")) throw wrongClass(original, name);
}

export function wrongClass(original: object, name: string): TypeError {
  const kind = original.constructor.name;
  return new TypeError(
    `The copy of "${name}" is not a ${kind}. Give ${kind} a clone() that returns one.`,
  );
}
