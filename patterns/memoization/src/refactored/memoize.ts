import { keyOf } from "./key.ts";
import { LruCache } from "./lru-cache.ts";

/** Memoizer: returns a function like `compute` that remembers its recent answers. */
export function memoize<Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
  { maxSize }: { readonly maxSize: number },
): (...args: Args) => Result {
  // Each result sits in a box, so that a remembered 0 or undefined is not taken for a miss.
  const cache = new LruCache<{ readonly result: Result }>(maxSize);

  return (...args) => {
    const key = keyOf(args);
    const known = cache.get(key);
    if (known) return known.result;

    // A promise is stored while still pending, so that calls made meanwhile share it.
    const entry = { result: compute(...args) };
    cache.set(key, entry);
    if (entry.result instanceof Promise) entry.result.catch(() => cache.forget(key, entry));
    return entry.result;
  };
}
