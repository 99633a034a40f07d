import { isObject } from "./is-object.ts";

/**
 * A deep copy of plain objects, arrays, sets, maps and dates. An instance of another class is not
 * copied. Nor is anything that `original` holds in the same place: zod passed that through whole,
 * so it belongs to whoever gave it.
 */
export function copyData<T>(value: T, original: unknown): T;
export function copyData(value: unknown, original: unknown): unknown {
  return copy(value, original, new Map());
}

function copy(value: unknown, original: unknown, copies: Map<object, object>): unknown {
  if (!isObject(value) || value === original) return value;
  // Each copy is recorded before it is filled, since data may contain itself.
  const known = copies.get(value);
  if (known) return known;
  const prototype: unknown = Object.getPrototypeOf(value);

  if (value instanceof Date && prototype === Date.prototype) return new Date(value);
  if (value instanceof Set && prototype === Set.prototype) {
    const set = new Set();
    copies.set(value, set);
    for (const each of value) {
      set.add(original instanceof Set && original.has(each) ? each : copy(each, undefined, copies));
    }
    return set;
  }
  if (value instanceof Map && prototype === Map.prototype) {
    const map = new Map();
    copies.set(value, map);
    for (const [key, each] of value) {
      map.set(key, copy(each, original instanceof Map ? original.get(key) : undefined, copies));
    }
    return map;
  }
  if (prototype !== Array.prototype && prototype !== Object.prototype) return value;

  const fields = Array.isArray(value) ? value.slice() : { ...value };
  copies.set(value, fields);
  for (const [key, each] of Object.entries(fields)) {
    if (!isObject(each)) continue;
    const theirs: unknown = isObject(original) ? Reflect.get(original, key) : undefined;
    Reflect.set(fields, key, copy(each, theirs, copies));
  }
  return Object.isFrozen(value) ? Object.freeze(fields) : fields;
}
