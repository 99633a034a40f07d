import { openAccount } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version replaces only `openAccount`, so the three callers are rebuilt on it here.
const idiomatic = {
  BankAccount: refactored.BankAccount,
  openAccount,
  showBalance: async (...who) => `Balance: ${await openAccount(...who).balance()} cents`,
  async payIn(bank, user, accountId, cents) {
    await openAccount(bank, user, accountId).deposit(cents);
    return `Paid in ${cents} cents`;
  },
  async takeCash(bank, user, accountId, cents) {
    await openAccount(bank, user, accountId).withdraw(cents);
    return `Take your ${cents} cents`;
  },
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
