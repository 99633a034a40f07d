// A worker cannot read its own memory use, and one that runs out takes its whole process with it,
// which on a phone is the page's. So each collection is weighed now and then as it grows.
import { MEMORY_BYTES } from "../../limits.ts";
import { isProxy } from "../../node/proxy.ts";
import { sizeOf } from "./entries.ts";
import { bytesOfSlot, weighCollection, weighItem } from "./weigh.ts";

/** Items of different kinds may be added in turn, so this many in a row are looked at. */
const IN_A_ROW = 3;
const LONG_TEXT = 2 ** 20;

let onTooMuch = () => {};
let isOver = false;
let isWeighing = false;
const weighedAt = new WeakMap<object, number>();
const writes = new WeakMap<object, number>();
let writtenTo: unknown;
let flattenedAt = 0;

/** `stop` is called, and is expected to throw, at each growth once the limit has been passed. */
export function watchMemory(stop: () => never): void {
  onTooMuch = () => {
    isOver = true;
    stop();
  };
  const { push, unshift, fill } = Array.prototype;
  const { set } = Map.prototype;
  const { add } = Set.prototype;
  const typedArrays = Reflect.getPrototypeOf(Uint8Array.prototype) ?? {};
  const { fill: fillBytes } = Uint8Array.prototype;

  replace(Array.prototype, {
    push(this: unknown[], ...items: unknown[]) {
      if (isOver) onTooMuch();
      const length = push.apply(this, items);
      if (isDue(length, items.length)) check(this, length, items[0]);
      return length;
    },
    unshift(this: unknown[], ...items: unknown[]) {
      const length = unshift.apply(this, items);
      if (isDue(length, items.length)) check(this, length, items[0]);
      return length;
    },
    fill(this: unknown[], ...args: Parameters<typeof fill>) {
      if (!isProxy(this)) refuseAbove(this.length * bytesOfSlot([]));
      return fill.apply(this, args);
    },
  });
  replace(Map.prototype, {
    set(this: Map<unknown, unknown>, key: unknown, value: unknown) {
      if (isOver) onTooMuch();
      const size = sizeOf(set.call(this, key, value));
      if (isDue(size, 1)) check(this, size, [key, value]);
      return this;
    },
  });
  replace(Set.prototype, {
    add(this: Set<unknown>, value: unknown) {
      if (isOver) onTooMuch();
      const size = sizeOf(add.call(this, value));
      if (isDue(size, 1)) check(this, size, value);
      return this;
    },
  });
  // A new buffer costs nothing until it is written to.
  replace(typedArrays, {
    fill(this: Uint8Array, ...args: Parameters<typeof fillBytes>) {
      refuseAbove(this.byteLength);
      return fillBytes.apply(this, args);
    },
  });
}

/** Compiled code calls this with the `target` of `target[key] = value`. */
export function writeTo<Target>(target: Target): Target {
  writtenTo = target;
  return target;
}

/** And this with the value of that assignment, or of one such as `text += line`. */
export function assigned<Value>(value: Value): Value {
  if (isOver) onTooMuch();
  const target = writtenTo;
  writtenTo = undefined;
  if (typeof target === "object" && target !== null) stored(target, value);
  if (typeof value === "string" && value.length > LONG_TEXT) checkText(value);
  if (typeof value === "object" && value !== null && !isProxy(value)) {
    if (ArrayBuffer.isView(value)) refuseAbove(value.byteLength);
    if (Array.isArray(value) && value.length > 1024) check(value, value.length, value.at(-1));
  }
  return value;
}

function stored(target: object, value: unknown): void {
  if (ArrayBuffer.isView(target) || isProxy(target)) return;
  // Keys are slow to count, and there are no more of them than there have been writes.
  const count = Array.isArray(target) ? target.length : (writes.get(target) ?? 0) + 1;
  if (!Array.isArray(target)) writes.set(target, count);
  if (isDue(count, 1)) check(target, count, value);
}

/** At each eighth item, and later each time that it has grown by a quarter or less. */
function isDue(count: number, added: number): boolean {
  const stride = 1 << Math.max(3, 29 - Math.clz32(count));
  return count >= 8 && (count & (stride - 1)) < Math.max(added, IN_A_ROW);
}

function check(collection: object, count: number, item: unknown): void {
  if (isWeighing || (weighedAt.get(collection) ?? 0) >= count || isProxy(collection)) return;
  weighedAt.set(collection, count);
  isWeighing = true;
  let bytes = 0;
  try {
    const isSuspect = count * (bytesOfSlot(collection) + weighItem(item)) > MEMORY_BYTES;
    if (isSuspect) bytes = weighCollection(collection);
  } catch {
    // It only looks like a map, say. That is no fault of the code's.
  }
  isWeighing = false;
  refuseAbove(bytes);
}

function checkText(text: string): void {
  refuseAbove(text.length);
  if (Math.abs(text.length - flattenedAt) < Math.max(LONG_TEXT, text.length / 64)) return;
  // Joined text is a tree of its pieces, many times its size, until it is searched.
  /^/.test(text);
  flattenedAt = text.length;
}

function refuseAbove(bytes: number): void {
  if (bytes > MEMORY_BYTES) onTooMuch();
}

function replace(prototype: object, methods: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(prototype, name, { value });
  }
}
