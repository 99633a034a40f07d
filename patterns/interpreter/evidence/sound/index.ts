import { parseRule } from "./parse.ts";

export { parseRule };

export interface User {
  readonly staff: boolean;
  readonly beta: boolean;
  readonly paid: boolean;
  readonly eu: boolean;
}

const flags = new Map([
  ["new-editor", parseRule("staff or beta and paid")],
  ["ai-summary", parseRule("(staff or paid) and not eu")],
  ["upgrade-banner", parseRule("not paid and not staff")],
]);

export function isEnabled(flag: string, user: User): boolean {
  const rule = flags.get(flag);
  if (rule) return rule.matches(user);
  throw new RangeError(`There is no flag "${flag}". Check its spelling, or add a rule for it.`);
}
