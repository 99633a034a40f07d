import { parseRule } from "./parser.ts";
import type { Rule } from "./rules.ts";
import type { User } from "./user.ts";

/** Client: takes each flag's rule as text, at any time, and interprets it for a user. */
export class Flags {
  readonly #rules = new Map<string, Rule>();

  /** Parses now, so a bad rule fails for its author, and the flag keeps the rule that it had. */
  set(flag: string, text: string): void {
    this.#rules.set(flag, parseRule(text));
  }

  isEnabled(flag: string, user: User): boolean {
    const rule = this.#rules.get(flag);
    if (!rule) {
      throw new RangeError(`There is no flag "${flag}". Check its spelling, or add a rule for it.`);
    }
    return rule.matches(user);
  }
}
