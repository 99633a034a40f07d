import { hmac } from "@noble/hashes/hmac.js";
import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import type { CHash } from "@noble/hashes/utils.js";

export type Data = string | ArrayBufferView | ArrayBuffer;

const HASHES = new Map<string, CHash>(
  Object.entries({ md5, sha1, sha224, sha256, sha384, sha512 }),
);

export const getHashes = () => [...HASHES.keys()];

export function hashNamed(algorithm: string): CHash {
  const hash = HASHES.get(algorithm.toLowerCase().replace("-", ""));
  if (hash) return hash;
  throw new Error(`Digest method not supported. The browser has ${getHashes().join(", ")}.`);
}

export function bytesOf(data: Data, encoding?: BufferEncoding): Uint8Array {
  if (typeof data === "string") return Buffer.from(data, encoding);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  throw new TypeError("The data must be a string, a Buffer, a TypedArray or a DataView.");
}

interface State {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
  clone(): State;
}

class Hash {
  readonly #state: State;

  constructor(state: State) {
    this.#state = state;
  }

  update(data: Data, encoding?: BufferEncoding): this {
    this.#state.update(bytesOf(data, encoding));
    return this;
  }

  digest(encoding?: BufferEncoding): Buffer | string {
    const bytes = Buffer.from(this.#state.digest());
    return encoding ? bytes.toString(encoding) : bytes;
  }

  copy(): Hash {
    return new Hash(this.#state.clone());
  }
}

export function createHash(algorithm: string): Hash {
  return new Hash(hashNamed(algorithm).create());
}

export function createHmac(algorithm: string, key: Data): Hash {
  return new Hash(hmac.create(hashNamed(algorithm), bytesOf(key)));
}
