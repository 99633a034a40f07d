import { AdminOnboarding, GuestOnboarding, MemberOnboarding } from "./onboardings.ts";
import type { Account, Onboarding } from "./onboardings.ts";

export * from "./onboardings.ts";

type NotAPromise = void | null | boolean | number | string | (object & { then?: never });

/** Not async: onboarding must know at once whether the mail was queued. */
export type QueueMail = (to: string, text: string) => NotAPromise;

export class Workspace {
  readonly #accounts = new Map<string, Account>();
  readonly #types = new Map<string, Onboarding>([
    ["admin", new AdminOnboarding()],
    ["member", new MemberOnboarding()],
    ["guest", new GuestOnboarding()],
  ]);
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

    const onboarding = this.#types.get(type);
    if (!onboarding) throw new RangeError(`There is no account type "${type}".`);
    const account = onboarding.createAccount(email);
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

  register(type: string, onboarding: Onboarding): void {
    if (this.#types.has(type)) throw new Error(`The type "${type}" is taken.`);
    this.#types.set(type, onboarding);
  }

  accounts(): Account[] {
    return [...this.#accounts.values()];
  }
}
