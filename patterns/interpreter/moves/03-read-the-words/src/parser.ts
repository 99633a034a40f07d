import { Is, type Rule } from "./rules.ts";
import { Tokens } from "./tokens.ts";
import { traits } from "./user.ts";

export function parseRule(text: string): Rule {
  const tokens = new Tokens(text);
  const trait = traits.find((word) => tokens.take(word));
  if (trait) return new Is(trait);

  throw new SyntaxError("This is not a rule.");
}
