import { Flags } from "./flags.ts";
import type { User } from "./user.ts";

export { parseRule } from "./parser.ts";
export type { Rule } from "./rules.ts";
export { RuleError } from "./tokens.ts";
export { Flags, type User };

/** The app's flags. These rules are defaults: the admin page replaces them while the app runs. */
export const flags = new Flags();
flags.set("new-editor", "staff or beta and paid");
flags.set("ai-summary", "(staff or paid) and not eu");
flags.set("upgrade-banner", "not paid and not staff");

export function isEnabled(flag: string, user: User): boolean {
  return flags.isEnabled(flag, user);
}
