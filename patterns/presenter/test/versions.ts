import { displayName, memberSince, present, profileJson } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version has no class to extend, so this one gets its getters from `present`.
// It hides nothing itself: a spread shows both views, and only `present` keeps the hash out of them.
class UserPresenter {
  constructor(user) {
    this.shared = present(user, { displayName, memberSince });
    this.user = present(user, { email: "email", isLocked: "isLocked" });
  }
  get displayName() {
    return this.shared.displayName;
  }
  get memberSince() {
    return this.shared.memberSince;
  }
  toJSON() {
    return present(this, Object.fromEntries(this.fields.map((name) => [name, name])));
  }
}
const idiomatic = { User: refactored.User, UserPresenter, profileJson };

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
