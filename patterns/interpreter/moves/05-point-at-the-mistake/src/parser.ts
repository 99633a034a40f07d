import { And, Is, Not, Or, type Rule } from "./rules.ts";
import { Tokens } from "./tokens.ts";
import { traits } from "./user.ts";

/** Builds the tree, or throws a `RuleError`. A rule that parses cannot fail later. */
export function parseRule(text: string): Rule {
  const tokens = new Tokens(text);
  const rule = parseOr(tokens);
  if (tokens.peek() !== undefined) throw tokens.expected('"and", "or" or the end of the rule');
  return rule;
}

function parseOr(tokens: Tokens): Rule {
  const first = parseAnd(tokens);
  const operands = [first];
  while (tokens.take("or")) operands.push(parseAnd(tokens));
  return operands.length === 1 ? first : new Or(operands);
}

function parseAnd(tokens: Tokens): Rule {
  const first = parseOperand(tokens);
  const operands = [first];
  while (tokens.take("and")) operands.push(parseOperand(tokens));
  return operands.length === 1 ? first : new And(operands);
}

function parseOperand(tokens: Tokens): Rule {
  const trait = traits.find((word) => tokens.take(word));
  if (trait) return new Is(trait);

  if (tokens.peek() !== "not" && tokens.peek() !== "(") {
    throw tokens.expected(`"not", "(" or one of ${traits.join(", ")}`);
  }
  if (tokens.take("not")) return new Not(parseOperand(tokens));

  tokens.take("(");
  const inner = parseOr(tokens);
  if (!tokens.take(")")) throw tokens.expected('"and", "or" or ")"');
  return inner;
}
