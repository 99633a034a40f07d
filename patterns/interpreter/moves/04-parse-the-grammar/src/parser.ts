import { And, Is, Not, Or, type Rule } from "./rules.ts";
import { Tokens } from "./tokens.ts";
import { traits } from "./user.ts";

export function parseRule(text: string): Rule {
  const tokens = new Tokens(text);
  return parseOr(tokens);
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

  if (tokens.take("not")) return new Not(parseOperand(tokens));

  if (!tokens.take("(")) throw new SyntaxError("This is not a rule.");
  const inner = parseOr(tokens);
  if (!tokens.take(")")) throw new SyntaxError("This is not a rule.");
  return inner;
}
