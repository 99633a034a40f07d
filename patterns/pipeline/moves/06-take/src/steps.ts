/** Step: turns one sequence into another, and reads an item only when asked for one. */
export type Step<In, Out> = (items: Iterable<In>) => Iterable<Out>;

export function map<In, Out>(change: (item: In) => Out): Step<In, Out> {
  return function* (items) {
    for (const item of items) yield change(item);
  };
}

export function filter<Item>(keep: (item: Item) => boolean): Step<Item, Item> {
  return function* (items) {
    for (const item of items) if (keep(item)) yield item;
  };
}

export function take<Item>(count: number): Step<Item, Item> {
  if (count < 0 || !(Number.isInteger(count) || count === Infinity)) {
    throw new RangeError(`Cannot take ${count} items: use a whole number from 0, or Infinity.`);
  }
  return function* (items) {
    if (count === 0) return;
    let taken = 0;
    for (const item of items) {
      yield item;
      // Stop now, not at the top of the loop: the next item may be an hour away.
      if (++taken === count) return;
    }
  };
}
