import type { Account } from "./accounts.ts";
import { AdminOnboarding, GuestOnboarding, MemberOnboarding } from "./built-in.ts";
import type { Onboarding, QueueMail } from "./onboarding.ts";

export type { Account };
export { AdminOnboarding, GuestOnboarding, MemberOnboarding };
export { Onboarding, type QueueMail } from "./onboarding.ts";

export class Workspace {
  readonly #accounts = new Map<string, Account>();
  readonly #queueMail: QueueMail;

  constructor(queueMail: QueueMail) {
    this.#queueMail = queueMail;
  }

  onboard(type: string, address: string): Account {
    return onboardingFor(type).run(address, this.#accounts, this.#queueMail);
  }

  accounts(): Account[] {
    return [...this.#accounts.values()];
  }
}

function onboardingFor(type: string): Onboarding {
  switch (type) {
    case "admin":
      return new AdminOnboarding();
    case "member":
      return new MemberOnboarding();
    case "guest":
      return new GuestOnboarding();
    default:
      throw unknownType(type);
  }
}

function unknownType(type: string): RangeError {
  return new RangeError(`No account type "${type}". Choose from admin, member, guest.`);
}
