import { vi } from "vitest";

/** Account AC-1 holds 5000 cents. Ada owns it, Bob may view it, and nobody else has a role. */
export function setUpBank(BankAccount) {
  const real = new BankAccount(5000);
  const roles = new Map([
    ["ada", "owner"],
    ["bob", "viewer"],
  ]);
  const trail = [];
  const bank = {
    roleOf: (user, accountId) => (accountId === "AC-1" ? roles.get(user) : undefined),
    load: vi.fn(async (_accountId) => real),
    audit: vi.fn(async (entry) => void trail.push(entry)),
  };
  return { bank, real, roles, trail };
}
