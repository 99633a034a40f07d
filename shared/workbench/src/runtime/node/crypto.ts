import { setImmediate } from "node:timers";
import { bytesOf, type Data } from "./crypto-hashes.ts";

export { createHash, createHmac, getHashes } from "./crypto-hashes.ts";
export { pbkdf2, pbkdf2Sync, scrypt, scryptSync } from "./crypto-keys.ts";
export { randomUUID } from "./uuid.ts";

export const getRandomValues = crypto.getRandomValues.bind(crypto);

/** A browser gives no more than this at once. */
const MOST_RANDOM_BYTES = 65_536;

export function randomBytes(size: number, done?: (error: null, bytes: Buffer) => void) {
  const bytes = Buffer.alloc(size);
  for (let from = 0; from < size; from += MOST_RANDOM_BYTES) {
    getRandomValues(bytes.subarray(from, from + MOST_RANDOM_BYTES));
  }
  if (!done) return bytes;
  setImmediate(done, null, bytes);
  return undefined;
}

export function randomInt(first: number, second?: number): number {
  const [least, end] = second === undefined ? [0, first] : [first, second];
  const range = end - least;
  if (!Number.isSafeInteger(range) || range < 1 || range >= 2 ** 48) {
    throw new RangeError('The value of "max" is out of range.');
  }
  for (;;) {
    const drawn = Buffer.from(getRandomValues(new Uint8Array(6))).readUIntBE(0, 6);
    // The last, partial round of the range would favour its low numbers.
    if (drawn < 2 ** 48 - (2 ** 48 % range)) return least + (drawn % range);
  }
}

export function timingSafeEqual(first: Data, second: Data): boolean {
  const [a, b] = [bytesOf(first), bytesOf(second)];
  if (a.length !== b.length) throw new RangeError("Input buffers must have the same byte length");
  return a.reduce((differing, byte, index) => differing | (byte ^ (b[index] ?? 0)), 0) === 0;
}
