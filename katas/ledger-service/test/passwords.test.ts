import { describe, expect, test } from "vitest";
import { createPasswords } from "../assembled/finished/src/index.ts";

describe("passwords", () => {
  test("the default cost is 2^17, and a hash verifies at the cost it was made with", async () => {
    const hash = await createPasswords().hash("correct horse");

    expect(hash).toMatch(/^131072:/);
    expect(await createPasswords(2).verify("correct horse", hash)).toBe(true);
  }, 30_000);

  test("each hash has its own salt, and matches only its own password", async () => {
    const passwords = createPasswords(2);
    const hash = await passwords.hash("correct horse");

    expect(await passwords.hash("correct horse")).not.toBe(hash);
    expect(await passwords.verify("Correct horse", hash)).toBe(false);
    expect(await passwords.verify("correct horse", undefined)).toBe(false);
  });

  test("a damaged hash is an error, and never a match", async () => {
    await expect(createPasswords(2).verify("", "2::")).rejects.toThrow("cost:salt:key");
  });
});
