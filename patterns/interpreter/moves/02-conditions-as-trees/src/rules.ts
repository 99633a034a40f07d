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

/** Non-terminal expression, like `And` and `Or`: answers by asking the rules inside it. */
export class Not implements Rule {
  constructor(readonly operand: Rule) {}

  matches(user: User): boolean {
    return !this.operand.matches(user);
  }
}

// A list of two or more, and not a left and a right, so that a long rule is wide and never deep.
export class And implements Rule {
  constructor(readonly operands: readonly Rule[]) {}

  matches(user: User): boolean {
    return this.operands.every((operand) => operand.matches(user));
  }
}

export class Or implements Rule {
  constructor(readonly operands: readonly Rule[]) {}

  matches(user: User): boolean {
    return this.operands.some((operand) => operand.matches(user));
  }
}
