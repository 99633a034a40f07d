import type { Account } from "./account.ts";

export { type Account, BankAccount } from "./account.ts";

export interface Bank {
  roleOf(user: string, accountId: string): "owner" | "viewer" | undefined;
  /** Slow: it fetches the account from the mainframe. */
  load(accountId: string): Promise<Account>;
}

export async function showBalance(bank: Bank, user: string, accountId: string): Promise<string> {
  if (bank.roleOf(user, accountId) === undefined) {
    throw new Error(`${user} may not use balance on ${accountId}.`);
  }
  const account = await bank.load(accountId);
  return `Balance: ${await account.balance()} cents`;
}

export async function payIn(bank: Bank, user: string, accountId: string, cents: number) {
  if (bank.roleOf(user, accountId) !== "owner") {
    throw new Error(`${user} may not use deposit on ${accountId}.`);
  }
  const account = await bank.load(accountId);
  await account.deposit(cents);
  return `Paid in ${cents} cents`;
}

export async function takeCash(bank: Bank, user: string, accountId: string, cents: number) {
  if (bank.roleOf(user, accountId) !== "owner") {
    throw new Error(`${user} may not use withdraw on ${accountId}.`);
  }
  const account = await bank.load(accountId);
  await account.withdraw(cents);
  return `Take your ${cents} cents`;
}
