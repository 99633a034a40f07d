import type { User } from "./index.ts";

export interface Rule {
  readonly operands: readonly Rule[];
  matches(user: User): boolean;
  toString(): string;
}

const wrap = (rule: Rule) => (rule.operands.length > 1 ? `(${rule.toString()})` : rule.toString());

export const trait = (name: keyof User): Rule => ({
  operands: [],
  matches: (user) => user[name],
  toString: () => name,
});

export const negate = (inner: Rule): Rule => ({
  operands: [inner],
  matches: (user) => !inner.matches(user),
  toString: () => `not ${wrap(inner)}`,
});

export const join = (word: "and" | "or", operands: readonly Rule[]): Rule => ({
  operands,
  matches: (user) => operands[word === "and" ? "every" : "some"]((rule) => rule.matches(user)),
  toString: () => operands.map(wrap).join(` ${word} `),
});
