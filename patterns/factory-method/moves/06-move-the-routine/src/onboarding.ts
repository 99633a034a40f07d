import type { Account } from "./accounts.ts";

type NotAPromise = void | null | boolean | number | string | (object & { then?: never });

/** Not async: onboarding must know at once whether the mail was queued. */
export type QueueMail = (to: string, text: string) => NotAPromise;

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
    // Stored first, so that the duplicate check holds even if the mail queue calls back.
    accounts.set(email, account);
    try {
      queueMail(email, account.welcome());
    } catch (error) {
      accounts.delete(email);
      throw error;
    }
    return account;
  }
}
