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
