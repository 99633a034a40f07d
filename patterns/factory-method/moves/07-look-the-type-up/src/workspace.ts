import type { Account } from "./accounts.ts";
import { AdminOnboarding, GuestOnboarding, MemberOnboarding } from "./built-in.ts";
import type { Onboarding, QueueMail } from "./onboarding.ts";

/** Client: finds the creator for a name, and never learns which class it creates. */
export class Workspace {
  readonly #accounts = new Map<string, Account>();
  readonly #queueMail: QueueMail;
  // A Map, since the name comes from a form and every plain object has a "constructor".
  readonly #types = new Map<string, Onboarding>([
    ["admin", new AdminOnboarding()],
    ["member", new MemberOnboarding()],
    ["guest", new GuestOnboarding()],
  ]);

  constructor(queueMail: QueueMail) {
    this.#queueMail = queueMail;
  }

  onboard(type: string, address: string): Account {
    const onboarding = this.#types.get(type);
    if (!onboarding) {
      const known = [...this.#types.keys()].join(", ");
      throw new RangeError(`No account type "${type}". Choose from ${known}.`);
    }
    return onboarding.run(address, this.#accounts, this.#queueMail);
  }

  accounts(): Account[] {
    return [...this.#accounts.values()];
  }
}
