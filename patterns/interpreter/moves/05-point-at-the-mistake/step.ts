import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Point at the mistake",
  reason: "A rule that parses cannot fail later, so its author sees every error.",
  passes: [
    "refuses text left over after a whole rule",
    "refuses an unknown word, even one that JavaScript knows",
    "points at an operator or a bracket that is out of place",
    "points at the end of a rule that stops too soon",
  ],
  finished: ["src/tokens.ts"],
  hints: [
    "Wherever the parser gives up, the token that does not fit is the next one.",
    "Let the tokens build the error, since they know the positions. At the end of `parseRule`, check that no token is left.",
    "`class RuleError extends SyntaxError` takes a `position`, which is `this.#tokens[this.#next]?.index ?? text.length`.",
  ],
} satisfies Move;
