import type { Bank } from "./bank.ts";

/** Records an attempt, and rejects unless it may go ahead. */
export type Check = (method: string, args: readonly unknown[]) => Promise<void>;

export function accessCheck(bank: Bank, user: string, accountId: string): Check {
  return async (method, args) => {
    // Ask every time: a role can be taken away while the account is open.
    const role = bank.roleOf(user, accountId);
    const allowed = role === "owner" || (role === "viewer" && method === "balance");
    await bank.audit({ user, accountId, method, args, allowed });
    if (!allowed) throw new Error(`${user} may not use ${method} on ${accountId}.`);
  };
}
