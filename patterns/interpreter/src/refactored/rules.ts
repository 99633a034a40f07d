import type { Trait, User } from "./user.ts";

/** Expression: a phrase of the language that can work out its own answer. */
export interface Rule {
  readonly operands: readonly Rule[];
  matches(user: User): boolean;
  toString(): string;
}

/** Terminal expression: a single word. */
export class Is implements Rule {
  readonly operands = [];

  constructor(readonly trait: Trait) {}

  matches(user: User): boolean {
    return user[this.trait];
  }

  toString(): string {
    return this.trait;
  }
}

/** Non-terminal expression, like `And` and `Or`: answers by asking the rules inside it. */
export class Not implements Rule {
  constructor(readonly operand: Rule) {}

  get operands(): readonly Rule[] {
    return [this.operand];
  }

  matches(user: User): boolean {
    return !this.operand.matches(user);
  }

  toString(): string {
    return `not ${bracketed(this.operand)}`;
  }
}

// A list of two or more, and not a left and a right, so that a long rule is wide and never deep.
export class And implements Rule {
  constructor(readonly operands: readonly Rule[]) {}

  matches(user: User): boolean {
    return this.operands.every((operand) => operand.matches(user));
  }

  toString(): string {
    return this.operands.map(bracketed).join(" and ");
  }
}

export class Or implements Rule {
  constructor(readonly operands: readonly Rule[]) {}

  matches(user: User): boolean {
    return this.operands.some((operand) => operand.matches(user));
  }

  toString(): string {
    // Spare brackets around an `and` could push a legal rule over the parser's depth limit.
    return this.operands
      .map((operand) => (operand instanceof And ? operand.toString() : bracketed(operand)))
      .join(" or ");
  }
}

function bracketed(rule: Rule): string {
  return rule instanceof And || rule instanceof Or ? `(${rule.toString()})` : rule.toString();
}
