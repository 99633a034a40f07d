import type { Check } from "./access.ts";
import type { Account } from "./account.ts";

/** Protection proxy: no call reaches the account without passing the check. */
export class GuardedAccount implements Account {
  readonly #account: Account;
  readonly #check: Check;

  constructor(account: Account, check: Check) {
    this.#account = account;
    this.#check = check;
  }

  async balance(): Promise<number> {
    await this.#check("balance", []);
    return this.#account.balance();
  }

  async deposit(cents: number): Promise<void> {
    await this.#check("deposit", [cents]);
    return this.#account.deposit(cents);
  }

  async withdraw(cents: number): Promise<void> {
    await this.#check("withdraw", [cents]);
    return this.#account.withdraw(cents);
  }
}
