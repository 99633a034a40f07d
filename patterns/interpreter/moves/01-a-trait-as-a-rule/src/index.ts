import { Is } from "./rules.ts";
import type { User } from "./user.ts";

export type { Rule } from "./rules.ts";
export type { User };

const staff = new Is("staff");
const beta = new Is("beta");
const paid = new Is("paid");
const eu = new Is("eu");

export function isEnabled(flag: string, user: User): boolean {
  switch (flag) {
    case "new-editor":
      return staff.matches(user) || (beta.matches(user) && paid.matches(user));
    case "ai-summary":
      return (staff.matches(user) || paid.matches(user)) && !eu.matches(user);
    case "upgrade-banner":
      return !paid.matches(user) && !staff.matches(user);
    default:
      throw new RangeError(`There is no flag "${flag}". Check its spelling, or add a rule for it.`);
  }
}
