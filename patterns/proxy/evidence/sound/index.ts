import type { Account } from "./account.ts";

export { type Account, BankAccount } from "./account.ts";

export interface Bank {
  roleOf(user: string, accountId: string): "owner" | "viewer" | undefined;
  /** Slow: it fetches the account from the mainframe. */
  load(accountId: string): Promise<Account>;
  audit(entry: {
    user: string;
    accountId: string;
    method: keyof Account;
    args: number[];
    allowed: boolean;
  }): Promise<void>;
}

export function openAccount(bank: Bank, user: string, accountId: string): Account {
  let loading: Promise<Account> | undefined;

  async function reach(method: keyof Account, ...args: number[]): Promise<Account> {
    const role = bank.roleOf(user, accountId);
    const allowed = role === "owner" || (role === "viewer" && method === "balance");
    await bank.audit({ user, accountId, method, args, allowed });
    if (!allowed) throw new Error(`${user} may not use ${method} on ${accountId}.`);
    loading ??= bank.load(accountId).catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  }

  return {
    balance: async () => (await reach("balance")).balance(),
    deposit: async (cents) => (await reach("deposit", cents)).deposit(cents),
    withdraw: async (cents) => (await reach("withdraw", cents)).withdraw(cents),
  };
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
