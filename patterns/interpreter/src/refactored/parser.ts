import { And, Is, Not, Or, type Rule } from "./rules.ts";
import { Tokens } from "./tokens.ts";
import { traits } from "./user.ts";

// Parsing, matching and printing all recurse as deep as the rule nests. This bounds all three.
const maxDepth = 100;

/** Builds the tree, or throws a `RuleError`. A rule that parses cannot fail later. */
export function parseRule(text: string): Rule {
  const tokens = new Tokens(text);
  const rule = parseOr(tokens, 0);
  if (tokens.peek() !== undefined) throw tokens.expected('"and", "or" or the end of the rule');
  return rule;
}

function parseOr(tokens: Tokens, depth: number): Rule {
  const first = parseAnd(tokens, depth);
  const operands = [first];
  while (tokens.take("or")) operands.push(parseAnd(tokens, depth));
  return operands.length === 1 ? first : new Or(operands);
}

function parseAnd(tokens: Tokens, depth: number): Rule {
  const first = parseOperand(tokens, depth);
  const operands = [first];
  while (tokens.take("and")) operands.push(parseOperand(tokens, depth));
  return operands.length === 1 ? first : new And(operands);
}

function parseOperand(tokens: Tokens, depth: number): Rule {
  const trait = traits.find((word) => tokens.take(word));
  if (trait) return new Is(trait);

  if (tokens.peek() !== "not" && tokens.peek() !== "(") {
    throw tokens.expected(`"not", "(" or one of ${traits.join(", ")}`);
  }
  if (depth === maxDepth) {
    throw tokens.error(`nested more than ${maxDepth} deep; use fewer brackets or "not"s`);
  }
  if (tokens.take("not")) return new Not(parseOperand(tokens, depth + 1));

  tokens.take("(");
  const inner = parseOr(tokens, depth + 1);
  if (!tokens.take(")")) throw tokens.expected('"and", "or" or ")"');
  return inner;
}
