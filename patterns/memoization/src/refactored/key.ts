/** Key: equal for two argument lists only if a Map would take each pair for the same key. */
export function keyOf(args: readonly unknown[]): string {
  return JSON.stringify(args.map((arg) => [typeof arg, labelOf(arg)]));
}

function labelOf(arg: unknown): string | number {
  if (typeof arg === "symbol") return Symbol.keyFor(arg) ?? idOf(arg);
  if (typeof arg === "function" || (typeof arg === "object" && arg !== null)) return idOf(arg);
  return String(arg);
}

// Weak, so that having been an argument keeps no object alive.
const ids = new WeakMap<WeakKey, number>();
let nextId = 0;

function idOf(arg: WeakKey): number {
  const id = ids.get(arg) ?? nextId++;
  ids.set(arg, id);
  return id;
}
