import { type Account, Admin, Guest, Member } from "./accounts.ts";

export type { Account };
export { Onboarding } from "./onboarding.ts";

type NotAPromise = void | null | boolean | number | string | (object & { then?: never });

/** Not async: onboarding must know at once whether the mail was queued. */
export type QueueMail = (to: string, text: string) => NotAPromise;

export class Workspace {
  readonly #accounts = new Map<string, Account>();
  readonly #queueMail: QueueMail;

  constructor(queueMail: QueueMail) {
    this.#queueMail = queueMail;
  }

  onboard(type: string, address: string): Account {
    const email = address.trim().toLowerCase();
    if (!/^[^\s@]+@[^\s@]+$/.test(email)) {
      throw new RangeError(`"${address}" is not an e-mail address. Write it as name@host.`);
    }
    if (this.#accounts.has(email)) throw new Error(`${email} has an account. Sign in instead.`);

    const account = accountFor(type, email);
    // Stored first, so that the duplicate check holds even if the mail queue calls back.
    this.#accounts.set(email, account);
    try {
      this.#queueMail(email, account.welcome());
    } catch (error) {
      this.#accounts.delete(email);
      throw error;
    }
    return account;
  }

  accounts(): Account[] {
    return [...this.#accounts.values()];
  }
}

function accountFor(type: string, email: string): Account {
  switch (type) {
    case "admin":
      return new Admin(email);
    case "member":
      return new Member(email);
    case "guest":
      return new Guest(email);
    default:
      throw unknownType(type);
  }
}

function unknownType(type: string): RangeError {
  return new RangeError(`No account type "${type}". Choose from admin, member, guest.`);
}
