// Reads arrays, maps, sets and records alike, and runs none of their own code.

/** At most `most` entries, `stride` apart or else evenly spread. A hole in an array is undefined. */
export function entriesOf(value: object, most: number, stride?: number) {
  const isKeyed = value instanceof Map || value instanceof Set;
  const keys = isKeyed || Array.isArray(value) ? [] : Object.keys(value);
  const count = Array.isArray(value) ? value.length : isKeyed ? sizeOf(value) : keys.length;
  const step = stride ?? Math.ceil(count / most);
  const entries: (unknown[] | undefined)[] = [];
  const own = (key: string | number): unknown => Object.getOwnPropertyDescriptor(value, key)?.value;
  const iterator = isKeyed ? iteratorOf(value) : undefined;

  for (let index = 0; index < count && entries.length < most; index += step) {
    const key = keys[index];
    if (iterator) {
      entries.push(value instanceof Map ? pairFrom(iterator) : [pairFrom(iterator)[0]]);
      for (let skipped = 1; skipped < step; skipped++) iterator.next();
    } else if (key !== undefined) entries.push([key, own(key)]);
    else entries.push(index in value ? [own(index)] : undefined);
  }
  return { count, entries };
}

type Keyed = Map<unknown, unknown> | Set<unknown>;

/** A subclass may have replaced `size` and `entries`. */
export function sizeOf(keyed: Keyed): number {
  return Reflect.get(keyed instanceof Map ? Map.prototype : Set.prototype, "size", keyed);
}

function iteratorOf(keyed: Keyed): Iterator<unknown[], undefined> {
  return keyed instanceof Map
    ? Map.prototype.entries.call(keyed)
    : Set.prototype.entries.call(keyed);
}

function pairFrom(iterator: Iterator<unknown[], undefined>): unknown[] {
  return iterator.next().value ?? [];
}
