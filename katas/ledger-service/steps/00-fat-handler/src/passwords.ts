import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

export interface Passwords {
  hash(password: string): Promise<string>;
  /** With no stored hash the answer is false, and takes as long as it would with one. */
  verify(password: string, stored: string | undefined): Promise<boolean>;
}

/** `cost` is scrypt's N, a power of two. The default takes 128 MiB; only tests should lower it. */
export function createPasswords(cost = 2 ** 17): Passwords {
  const decoy = `${cost}:${"00".repeat(16)}:${"00".repeat(32)}`;
  return {
    async hash(password) {
      const salt = randomBytes(16);
      const key = await derive(password, salt, cost);
      // Each hash records its own cost, so raising the default locks nobody out.
      return `${cost}:${salt.toString("hex")}:${key.toString("hex")}`;
    },
    async verify(password, stored) {
      const [, storedCost, salt, key] = /^(\d+):(\w{32}):(\w{64})$/.exec(stored ?? decoy) ?? [];
      if (!salt || !key) throw new Error("The stored password hash is not cost:salt:key.");
      const derived = await derive(password, Buffer.from(salt, "hex"), Number(storedCost));
      return timingSafeEqual(derived, Buffer.from(key, "hex")) && stored !== undefined;
    },
  };
}

function derive(password: string, salt: Buffer, N: number): Promise<Buffer> {
  const options = { N, r: 8, p: 1, maxmem: 2048 * N + 2 ** 20 };
  return new Promise((resolve, reject) => {
    scrypt(password.normalize(), salt, 32, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
