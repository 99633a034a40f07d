/** Closes a source without reading from it. */
export function close(items: Iterable<unknown>): void {
  items[Symbol.iterator]().return?.();
}

/**
 * Makes a step close its source even if it is closed before its first item, as by `take(0)`.
 * A generator cannot do that alone: until it starts, it has no `for…of` to leave.
 */
export function closing<In, Out>(step: (items: Iterable<In>) => Iterable<Out>) {
  return (items: Iterable<In>): Iterable<Out> => {
    let untouched = true;
    const results = (function* () {
      untouched = false;
      yield* step(items);
    })();
    const finish = results.return.bind(results);
    results.return = (value) => {
      if (untouched) close(items);
      untouched = false;
      return finish(value);
    };
    return results;
  };
}
