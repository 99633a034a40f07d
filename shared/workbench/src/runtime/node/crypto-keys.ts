// Keys from passwords. A callback comes in a later turn, though the work is done on this thread.
import { setImmediate } from "node:timers";
import { pbkdf2 as derivePbkdf2 } from "@noble/hashes/pbkdf2.js";
import { scrypt as deriveScrypt } from "@noble/hashes/scrypt.js";
import { bytesOf, type Data, hashNamed } from "./crypto-hashes.ts";

type Done = (error: null, key: Buffer) => void;
type Options = Partial<
  Record<"N" | "r" | "p" | "cost" | "blockSize" | "parallelization" | "maxmem", number>
>;

export function scryptSync(password: Data, salt: Data, length: number, options: Options = {}) {
  const { cost = 16_384, blockSize = 8, parallelization = 1, maxmem = 32 * 2 ** 20 } = options;
  const { N = cost, r = blockSize, p = parallelization } = options;
  const settings = { N, r, p, maxmem, dkLen: length };
  return Buffer.from(deriveScrypt(bytesOf(password), bytesOf(salt), settings));
}

export function scrypt(
  password: Data,
  salt: Data,
  length: number,
  ...rest: [Done] | [Options, Done]
) {
  const [options, done] = rest.length === 1 ? [{}, rest[0]] : rest;
  setImmediate(done, null, scryptSync(password, salt, length, options));
}

type Pbkdf2 = [password: Data, salt: Data, iterations: number, length: number, digest: string];

export function pbkdf2Sync(...[password, salt, c, dkLen, digest]: Pbkdf2): Buffer {
  return Buffer.from(
    derivePbkdf2(hashNamed(digest), bytesOf(password), bytesOf(salt), { c, dkLen }),
  );
}

export function pbkdf2(...[password, salt, iterations, length, digest, done]: [...Pbkdf2, Done]) {
  setImmediate(done, null, pbkdf2Sync(password, salt, iterations, length, digest));
}
