import { type Account, Admin } from "./accounts.ts";
import { Onboarding } from "./onboarding.ts";

/** Concrete creator: answers one question, which class to create. */
export class AdminOnboarding extends Onboarding {
  override createAccount(email: string): Account {
    return new Admin(email);
  }
}
