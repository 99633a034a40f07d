import type { Account } from "./account.ts";

export interface AuditEntry {
  readonly user: string;
  readonly accountId: string;
  readonly method: string;
  readonly args: readonly unknown[];
  readonly allowed: boolean;
}

export interface Bank {
  roleOf(user: string, accountId: string): "owner" | "viewer" | undefined;
  /** Slow: it fetches the account from the mainframe. */
  load(accountId: string): Promise<Account>;
  audit(entry: AuditEntry): Promise<void>;
}
