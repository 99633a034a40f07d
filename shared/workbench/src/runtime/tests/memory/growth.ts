// A worker cannot read its own memory use, and one that runs out takes its whole process with it,
// which on a phone is the page's. So each collection is weighed now and then as it grows.
import { MEMORY_BYTES } from "../../limits.ts";
import { isProxy } from "../../node/proxy.ts";
import { bytesOfSlot, weighCollection, weighItem } from "./weigh.ts";

/** Items of different kinds may be added in turn, so this many in a row are looked at. */
const IN_A_ROW = 3;

let stop = () => {};
let isOver = false;
let isWeighing = false;
const weighedAt = new WeakMap<object, number>();

/** `onTooMuch` is called again at each later growth, since the code may catch what it throws. */
export function limitMemory(onTooMuch: () => never): void {
  stop = onTooMuch;
}

export function refuseIfTooMuch(bytes: number): void {
  isOver ||= bytes >= MEMORY_BYTES;
  if (isOver) stop();
}

/** It is weighed at each eighth item, and later each time that it has grown by a quarter or less. */
export function grew(collection: object, count: number, item: unknown, added = 1): void {
  if (isOver) stop();
  const stride = 1 << Math.max(3, 29 - Math.clz32(count));
  const isDue = count >= 8 && (count & (stride - 1)) < Math.max(added, IN_A_ROW);
  if (isDue) weighNow(collection, count, item);
}

export function weighNow(collection: object, count: number, item: unknown): void {
  if (isWeighing || (weighedAt.get(collection) ?? 0) >= count || isProxy(collection)) return;
  weighedAt.set(collection, count);
  isWeighing = true;
  let bytes = 0;
  try {
    const isSuspect = count * (bytesOfSlot(collection) + weighItem(item)) >= MEMORY_BYTES;
    if (isSuspect) bytes = weighCollection(collection);
  } catch {
    // It only looks like a map, say. That is no fault of the code's.
  }
  isWeighing = false;
  refuseIfTooMuch(bytes);
}
