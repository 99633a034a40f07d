// What compiled code calls where it grows something without a method.
import { isProxy } from "../../node/proxy.ts";
import { grew, refuseIfTooMuch, weighNow } from "./growth.ts";

const LONG = { text: 2 ** 20, array: 1024 };
/** Each piece costs about 32 bytes, until the text is made whole. */
const MOST_PIECES = 2 ** 22;
const HAS_AN_END = /^\[object (Array|Map|Set|String)( Iterator)?\]$/;

const writes = new WeakMap<object, number>();
let writtenTo: unknown;
let pieces = 0;

/** With the `target` of `target[key] = value`. */
export function writeTo<Target>(target: Target): Target {
  writtenTo = target;
  return target;
}

/** With the value of that assignment, or of one such as `text += line`. */
export function assigned<Value>(value: Value): Value {
  const target = writtenTo;
  writtenTo = undefined;
  if (isPlain(target)) stored(target, value);
  if (typeof value === "string" && value.length > LONG.text) joined(value);
  if (!isPlain(value)) return value;
  if (ArrayBuffer.isView(value)) refuseIfTooMuch(value.byteLength);
  if (Array.isArray(value) && value.length > LONG.array) weighNow(value, value.length, value[0]);
  return value;
}

/** With the `source` of `[...source]`, which may have no end, and the text that it was written as. */
export function spread(source: unknown, written: string): unknown {
  // A proxy would see the extra looks at it.
  if (Array.isArray(source) || isProxy(source)) return source;
  if (HAS_AN_END.test(Object.prototype.toString.call(source))) return source;
  if (isIterable(source)) return Array.from(source);
  throw new TypeError(`${written} is not iterable`);
}

function stored(target: object, value: unknown): void {
  if (Array.isArray(target)) return grew(target, target.length, value);
  if (ArrayBuffer.isView(target)) return;
  // Keys are slow to count, and there are no more of them than there have been writes.
  const count = (writes.get(target) ?? 0) + 1;
  writes.set(target, count);
  grew(target, count, value);
}

function joined(text: string): void {
  refuseIfTooMuch(text.length);
  // An engine keeps joined text as a tree of its pieces, until something searches it.
  if (++pieces % MOST_PIECES === 0) /^./s.test(text);
}

function isPlain(value: unknown): value is object {
  return typeof value === "object" && value !== null && !isProxy(value);
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof Reflect.get(Object(value), Symbol.iterator) === "function";
}
