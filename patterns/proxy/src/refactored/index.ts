import type { Bank } from "./bank.ts";
import { openAccount } from "./open-account.ts";

export { type Account, BankAccount } from "./account.ts";
export type { AuditEntry } from "./bank.ts";
export { type Bank, openAccount };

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
