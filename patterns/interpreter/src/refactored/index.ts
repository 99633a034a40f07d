import { parseRule } from "./parser.ts";
import type { User } from "./user.ts";

export type { Rule } from "./rules.ts";
export { RuleError } from "./tokens.ts";
export { parseRule, type User };

// Parsed once, so a bad rule stops the start-up and not somebody's request.
const flags = new Map([
  ["new-editor", parseRule("staff or beta and paid")],
  ["ai-summary", parseRule("(staff or paid) and not eu")],
  ["upgrade-banner", parseRule("not paid and not staff")],
]);

export function isEnabled(flag: string, user: User): boolean {
  const rule = flags.get(flag);
  if (!rule) {
    throw new RangeError(`There is no flag "${flag}". Check its spelling, or add a rule for it.`);
  }
  return rule.matches(user);
}
