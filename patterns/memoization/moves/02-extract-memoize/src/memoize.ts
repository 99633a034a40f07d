import { keyOf } from "./key.ts";

/** Memoizer: returns a function like `compute` that remembers its answers. */
export function memoize<Args extends unknown[], Result, This = unknown>(
  compute: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result {
  // Each result sits in a box, so that a remembered 0 or undefined is not taken for a miss.
  const cache = new Map<string, { readonly result: Result }>();

  return function (...args) {
    // A method's answer depends on its object, so `this` counts as one more argument.
    const key = keyOf([this, ...args]);
    const known = cache.get(key);
    if (known) return known.result;

    // A promise is stored while still pending, so that calls made meanwhile share it.
    const entry = { result: compute.apply(this, args) };
    cache.set(key, entry);
    return entry.result;
  };
}
