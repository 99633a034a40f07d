import { accessCheck } from "./access.ts";
import type { Account } from "./account.ts";
import type { Bank } from "./bank.ts";
import { GuardedAccount } from "./guarded-account.ts";
import { LazyAccount } from "./lazy-account.ts";

/** The guard goes outside, so that a refused call never gets as far as loading. */
export function openAccount(bank: Bank, user: string, accountId: string): Account {
  const lazy = new LazyAccount(() => bank.load(accountId));
  return new GuardedAccount(lazy, accessCheck(bank, user, accountId));
}
