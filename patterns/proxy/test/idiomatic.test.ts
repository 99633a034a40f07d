import { expect, test, vi } from "vitest";
import { guard } from "../src/idiomatic/index.ts";
import { accessCheck } from "../src/refactored/access.ts";
import { BankAccount } from "../src/refactored/index.ts";
import { setUpBank } from "./support/bank.ts";

test("a Proxy with no handler at all breaks a method that reads a #private field", async () => {
  await expect(new Proxy(new BankAccount(5000), {}).balance()).rejects.toThrow(TypeError);
});

test("guard calls the method on the target, so its #private fields work", async () => {
  expect(await guard(new BankAccount(5000), async () => {}).balance()).toBe(5000);
});

test("guard covers a method that was added after it was written", async () => {
  const { bank, real } = setUpBank(BankAccount);
  const close = vi.fn();
  const account = guard(Object.assign(real, { close }), accessCheck(bank, "bob", "AC-1"));

  await expect(account.close()).rejects.toThrow("bob may not use close on AC-1.");
  expect(close).not.toHaveBeenCalled();
});

test("awaiting or printing a guarded account is not a call to check", async () => {
  const check = vi.fn();
  const account = await Promise.resolve(guard(new BankAccount(5000), check));

  expect(account.constructor).toBe(BankAccount);
  expect(Reflect.apply(String, undefined, [account])).toBe("[object Object]");
  expect(check).not.toHaveBeenCalled();
});
