import type { Account } from "./accounts.ts";

export abstract class Onboarding {
  /** Factory method: returns a new account on every call. */
  abstract createAccount(email: string): Account;
}
