import { And, Is, Not, Or, type Rule } from "./rules.ts";
import type { User } from "./user.ts";

export type { Rule } from "./rules.ts";
export type { User };

const staff = new Is("staff");
const beta = new Is("beta");
const paid = new Is("paid");
const eu = new Is("eu");

const rules = new Map<string, Rule>([
  ["new-editor", new Or([staff, new And([beta, paid])])],
  ["ai-summary", new And([new Or([staff, paid]), new Not(eu)])],
  ["upgrade-banner", new And([new Not(paid), new Not(staff)])],
]);

export function isEnabled(flag: string, user: User): boolean {
  const rule = rules.get(flag);
  if (!rule) {
    throw new RangeError(`There is no flag "${flag}". Check its spelling, or add a rule for it.`);
  }
  return rule.matches(user);
}
