export type Step<In, Out> = (items: Iterable<In>) => Iterable<Out>;

export function pipe<A, B>(a: Step<A, B>): Step<A, B>;
export function pipe<A, B, C>(a: Step<A, B>, b: Step<B, C>): Step<A, C>;
export function pipe<A, B, C, D>(a: Step<A, B>, b: Step<B, C>, c: Step<C, D>): Step<A, D>;
export function pipe(...steps: Step<unknown, unknown>[]): Step<unknown, unknown> {
  return (items) => steps.reduce((soFar, step) => step(soFar), items);
}

export const map = <In, Out>(change: (item: In) => Out): Step<In, Out> =>
  function* (items) {
    for (const item of items) yield change(item);
  };

export const filter = <T>(keep: (item: T) => boolean): Step<T, T> =>
  function* (items) {
    for (const item of items) if (keep(item)) yield item;
  };

export function take<T>(count: number): Step<T, T> {
  if (!Number.isInteger(count) || count < 0) throw new RangeError(`Cannot take ${count} items.`);
  return function* (items) {
    let left = count;
    if (left === 0) return;
    for (const item of items) {
      yield item;
      if (--left === 0) return;
    }
  };
}
