import { accessCheck, type Check } from "../refactored/access.ts";
import type { Account, Bank } from "../refactored/index.ts";
import { LazyAccount } from "../refactored/lazy-account.ts";

export function guard(account: Account, check: Check): Account {
  return new Proxy(account, {
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== "function" || key in Object.prototype) return member;
      return async (...args: unknown[]): Promise<unknown> => {
        await check(String(key), args);
        // Call it on the target: the proxy has none of the target's #private fields.
        return Reflect.apply(member, target, args);
      };
    },
  });
}

export function openAccount(bank: Bank, user: string, accountId: string): Account {
  return guard(new LazyAccount(() => bank.load(accountId)), accessCheck(bank, user, accountId));
}

export async function showBalance(bank: Bank, user: string, accountId: string): Promise<string> {
  return `Balance: ${await openAccount(bank, user, accountId).balance()} cents`;
}

export async function payIn(bank: Bank, user: string, accountId: string, cents: number) {
  await openAccount(bank, user, accountId).deposit(cents);
  return `Paid in ${cents} cents`;
}

export async function takeCash(bank: Bank, user: string, accountId: string, cents: number) {
  await openAccount(bank, user, accountId).withdraw(cents);
  return `Take your ${cents} cents`;
}
