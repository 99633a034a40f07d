// Estimates sizes from samples, and runs none of the code's getters or proxy traps.
import { isProxy } from "../../node/proxy.ts";
import { entriesOf } from "./entries.ts";

const OBJECT_BYTES = 32;
const DEEPEST = 6;
/** An object with more parts than this is weighed by a sample of them. */
const FEW = 9;
const SAMPLES = 2048;

/** Objects with many keys are slow to list, and one may be reached from many places. */
const known = new WeakMap<object, number>();

export function bytesOfSlot(collection: object): number {
  if (Array.isArray(collection)) return 8;
  return collection instanceof Map || collection instanceof Set ? 32 : 64;
}

/** Quick, and too high for a value that shares what it holds with others. */
export function weighItem(item: unknown): number {
  return weigh(item, new Set(), 0);
}

/** The first half of the sample only shows what the items share, which is not counted. */
export function weighCollection(collection: object): number {
  const { count, entries } = entriesOf(collection, SAMPLES);
  const seen = new Set<unknown>([collection]);
  const slot = bytesOfSlot(collection);
  const sizes = entries.map((parts) => (parts ? slot + weighAll(parts, seen, 1) : 0));
  const later = sizes.slice(sizes.length / 2);
  return (count * sum(later)) / Math.max(later.length, 1);
}

function weigh(value: unknown, seen: Set<unknown>, depth: number): number {
  if (typeof value === "string") return OBJECT_BYTES / 2 + value.length;
  if (typeof value !== "object" && typeof value !== "function") return 0;
  if (value === null || seen.has(value)) return 0;
  seen.add(value);
  if (typeof value === "function" || depth > DEEPEST || isProxy(value)) return 2 * OBJECT_BYTES;
  if (ArrayBuffer.isView(value)) return 3 * OBJECT_BYTES + weigh(value.buffer, seen, depth);
  if (value instanceof ArrayBuffer) return value.byteLength;
  return known.get(value) ?? OBJECT_BYTES + weighParts(value, seen, depth + 1);
}

function weighParts(value: object, seen: Set<unknown>, depth: number): number {
  const { count, entries } = entriesOf(value, FEW, 1);
  const isRecord = bytesOfSlot(value) === bytesOfSlot({});
  if (count <= FEW) {
    const held = entries.map((parts = []) => weighAll(parts.slice(isRecord ? 1 : 0), seen, depth));
    return count * 8 + sum(held);
  }
  const sizes = entries.map((parts) => {
    // Copies of a long list share their strings, though no code can tell that they do.
    const own = parts?.filter((part) => typeof part !== "string" || isNew(part, seen));
    return own ? bytesOfSlot(value) + weighAll(own, seen, depth) : 0;
  });
  const bytes = count * (sizes.toSorted((a, b) => a - b)[sizes.length >> 1] ?? 0);
  if (isRecord) known.set(value, bytes);
  return bytes;
}

function weighAll(values: readonly unknown[], seen: Set<unknown>, depth: number): number {
  return sum(values.map((value) => weigh(value, seen, depth)));
}

function isNew(text: string, seen: Set<unknown>): boolean {
  return seen.size < seen.add(text).size;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
