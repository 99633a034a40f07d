import * as naive from "./naive/index.ts";
import { type Account, type Bank, BankAccount, openAccount } from "./refactored/index.ts";

const bank: Bank = {
  roleOf: (user) => (user === "ada" ? "owner" : "viewer"),
  async load(accountId) {
    console.log(`  mainframe: loading ${accountId}`);
    return new BankAccount(5000);
  },
  async audit({ user, method, args, allowed }) {
    console.log(`  audit: ${user} ${method}(${args.join()}) ${allowed ? "allowed" : "refused"}`);
  },
};

/** Another team's code. It knows `Account`, and nothing about users, loading or audits. */
async function saveATenth(account: Account): Promise<void> {
  await account.withdraw(Math.floor((await account.balance()) / 10));
}

console.log("The naive functions load the account each time, and leave no trail:");
await naive.showBalance(bank, "ada", "AC-1");
await naive.takeCash(bank, "ada", "AC-1", 500);

console.log("\nThe savings plan is given a proxy for Ada, the owner:");
await saveATenth(openAccount(bank, "ada", "AC-1"));

console.log("\nBob may only look, so his withdrawal never reaches the mainframe:");
await openAccount(bank, "bob", "AC-1")
  .withdraw(500)
  .catch((error) => console.log(`  ${String(error)}`));
