/** Step: turns one sequence into another, and reads an item only when asked for one. */
export type Step<In, Out> = (items: Iterable<In>) => Iterable<Out>;

export function filter<Item>(keep: (item: Item) => boolean): Step<Item, Item> {
  return function* (items) {
    for (const item of items) if (keep(item)) yield item;
  };
}
