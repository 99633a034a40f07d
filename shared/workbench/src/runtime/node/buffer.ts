// The `buffer` package, which was written before Node had the encoding "base64url".
import { Buffer } from "buffer/index.js";

export { Buffer };
export const { atob, btoa, Blob, File } = globalThis;

const isUrlSafe = (encoding: unknown) =>
  typeof encoding === "string" && encoding.toLowerCase() === "base64url";

/** Its "base64" already reads both alphabets. The first `skipped` arguments are data. */
function acceptUrlSafe(owner: object, name: string, skipped: number): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== "function") return;
  Reflect.set(owner, name, function (this: unknown, ...args: unknown[]): unknown {
    const plain = args.map((arg, index) => (index >= skipped && isUrlSafe(arg) ? "base64" : arg));
    const result: unknown = Reflect.apply(original, this, plain);
    if (typeof result !== "string" || !isUrlSafe(args[0])) return result;
    return result.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  });
}

acceptUrlSafe(Buffer, "from", 1);
acceptUrlSafe(Buffer, "byteLength", 1);
acceptUrlSafe(Buffer, "isEncoding", 0);
acceptUrlSafe(Buffer.prototype, "write", 1);
acceptUrlSafe(Buffer.prototype, "toString", 0);
