import type { Trait, User } from "./user.ts";

/** Expression: a phrase of the language that can work out its own answer. */
export interface Rule {
  matches(user: User): boolean;
}

/** Terminal expression: a single word. */
export class Is implements Rule {
  constructor(readonly trait: Trait) {}

  matches(user: User): boolean {
    return user[this.trait];
  }
}
