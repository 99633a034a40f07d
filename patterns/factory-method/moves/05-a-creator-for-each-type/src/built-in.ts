import { type Account, Admin, Guest, Member } from "./accounts.ts";
import { Onboarding } from "./onboarding.ts";

/** Concrete creator: answers one question, which class to create. */
export class AdminOnboarding extends Onboarding {
  override createAccount(email: string): Account {
    return new Admin(email);
  }
}

export class MemberOnboarding extends Onboarding {
  override createAccount(email: string): Account {
    return new Member(email);
  }
}

export class GuestOnboarding extends Onboarding {
  override createAccount(email: string): Account {
    return new Guest(email);
  }
}
