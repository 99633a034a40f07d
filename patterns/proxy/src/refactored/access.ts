import type { Bank } from "./bank.ts";

/** Records an attempt, and rejects unless it may go ahead. Settles in the order of the calls. */
export type Check = (method: string, args: readonly unknown[]) => Promise<void>;

export function accessCheck(bank: Bank, user: string, accountId: string): Check {
  return inOrder(async (method, args) => {
    // Ask every time: a role can be taken away while the account is open.
    const role = bank.roleOf(user, accountId);
    const allowed = role === "owner" || (role === "viewer" && method === "balance");
    await bank.audit({ user, accountId, method, args, allowed });
    if (!allowed) throw new Error(`${user} may not use ${method} on ${accountId}.`);
  });
}

/** Without this, a withdrawal with a quick audit would overtake the deposit that pays for it. */
function inOrder(check: Check): Check {
  let latest = Promise.resolve();
  return (method, args) => {
    const checked = check(method, args);
    latest = Promise.allSettled([latest, checked]).then(() => checked);
    return latest;
  };
}
