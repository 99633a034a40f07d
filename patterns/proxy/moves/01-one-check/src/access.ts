import type { Bank } from "./bank.ts";

/** Rejects unless an attempt may go ahead. */
export type Check = (method: string, args: readonly unknown[]) => Promise<void>;

export function accessCheck(bank: Bank, user: string, accountId: string): Check {
  return async (method) => {
    // Ask every time: a role can be taken away while the account is open.
    const role = bank.roleOf(user, accountId);
    const allowed = role === "owner" || (role === "viewer" && method === "balance");
    if (!allowed) throw new Error(`${user} may not use ${method} on ${accountId}.`);
  };
}
