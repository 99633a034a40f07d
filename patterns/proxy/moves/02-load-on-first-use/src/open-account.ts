import type { Account } from "./account.ts";
import type { Bank } from "./bank.ts";
import { LazyAccount } from "./lazy-account.ts";

export function openAccount(bank: Bank, _user: string, accountId: string): Account {
  return new LazyAccount(() => bank.load(accountId));
}
