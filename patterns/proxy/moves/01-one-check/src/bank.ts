import type { Account } from "./account.ts";

export interface Bank {
  roleOf(user: string, accountId: string): "owner" | "viewer" | undefined;
  /** Slow: it fetches the account from the mainframe. */
  load(accountId: string): Promise<Account>;
}
