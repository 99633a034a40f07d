import type { Account } from "./accounts.ts";

export type QueueMail = (to: string, text: string) => void;

/** Creator: owns the routine, and leaves the one `new` in it to a subclass. */
export abstract class Onboarding {
  /** Factory method: returns a new account on every call. */
  protected abstract createAccount(email: string): Account;

  run(address: string, accounts: Map<string, Account>, queueMail: QueueMail): Account {
    const email = address.trim().toLowerCase();
    if (!/^[^\s@]+@[^\s@]+$/.test(email)) {
      throw new RangeError(`"${address}" is not an e-mail address. Write it as name@host.`);
    }
    if (accounts.has(email)) throw new Error(`${email} has an account. Sign in instead.`);

    const account = this.createAccount(email);
    // Stored last, so that a failure in a plug-in or in the mail queue can be retried.
    queueMail(email, account.welcome());
    accounts.set(email, account);
    return account;
  }
}
