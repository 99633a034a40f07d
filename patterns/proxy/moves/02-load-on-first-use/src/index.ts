import { accessCheck } from "./access.ts";
import type { Bank } from "./bank.ts";

export { type Account, BankAccount } from "./account.ts";
export { openAccount } from "./open-account.ts";
export type { Bank };

export async function showBalance(bank: Bank, user: string, accountId: string): Promise<string> {
  await accessCheck(bank, user, accountId)("balance", []);
  const account = await bank.load(accountId);
  return `Balance: ${await account.balance()} cents`;
}

export async function payIn(bank: Bank, user: string, accountId: string, cents: number) {
  await accessCheck(bank, user, accountId)("deposit", [cents]);
  const account = await bank.load(accountId);
  await account.deposit(cents);
  return `Paid in ${cents} cents`;
}

export async function takeCash(bank: Bank, user: string, accountId: string, cents: number) {
  await accessCheck(bank, user, accountId)("withdraw", [cents]);
  const account = await bank.load(accountId);
  await account.withdraw(cents);
  return `Take your ${cents} cents`;
}
