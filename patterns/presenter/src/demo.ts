import * as naive from "./naive/index.ts";
import { profileJson, User, UserPresenter } from "./refactored/index.ts";

const row = {
  username: "ada",
  fullName: "Ada Lovelace",
  email: "ada@example.com",
  passwordHash: "scrypt$c2FsdA$aGFzaA",
  joinedAt: new Date("2021-03-14T12:00:00Z"),
};

console.log("The naive user has one JSON form, whoever is asking:");
console.log(`  ${JSON.stringify(new naive.User(row))}`);

// Written here, by the support team. The user has never heard of it.
class SupportPresenter extends UserPresenter {
  readonly fields = ["displayName", "contact", "signIn"] as const;

  get contact(): string {
    return this.user.email;
  }

  get signIn(): string {
    return this.user.isLocked ? "Locked out" : "OK";
  }
}

const ada = new User(row);
const card = new SupportPresenter(ada);
console.log("\nWith presenters, the public and Support each have their own:");
console.log(`  ${profileJson(ada)}`);
console.log(`  ${JSON.stringify(card)}`);

ada.failedSignIns = 5;
console.log("\nAda gets her password wrong five times. The same card now says:");
console.log(`  ${JSON.stringify(card)}`);
