import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Interpreter",
  category: "behavioural",
  order: 11,
  aliases: ["little-language", "expression-tree"],
  smells: [
    "a release goes out only to change a condition",
    "text from a settings page is passed to eval",
  ],
  wishes: ["let people write rules as text", "evaluate an expression without eval"],
  related: ["composite", "visitor", "strategy"],
  roles: [
    { role: "AbstractExpression", playedBy: ["Rule"], note: "`matches` is the book's Interpret" },
    { role: "TerminalExpression", playedBy: ["Is"], note: "one trait" },
    { role: "NonterminalExpression", playedBy: ["Not", "And", "Or"], note: "asks its operands" },
    { role: "Context", playedBy: ["User"], note: "the traits' values" },
    { role: "Client", playedBy: ["Flags"], note: "holds the trees" },
  ],
  hints: [
    "Draw `staff or beta and paid` as a tree. How many kinds of node do all three flags need, and what does each ask of the nodes below it?",
    "Write a class with `matches` and `toString` for a word, `not`, `and` and `or`. Then split the text into words and brackets, keeping their positions, and write one parsing function for each level of binding.",
    "`parseOr` collects `parseAnd` results in a list while the next token is `or`. `parseAnd` does the same with `parseOperand`, which reads a trait, or `not` and an operand, or a bracketed `parseOr`. Those last two pass on `depth + 1`. At the top, refuse any token that is left. Last, write the three flags as text, and let `isEnabled` ask their rules.",
  ],
  traps: [
    {
      title: "`and` and `or` bind equally",
      problem:
        "`beta and paid or staff` becomes `beta and (paid or staff)`, and staff outside the beta lose the feature.",
      caughtBy: "binds and tighter than or, whichever comes first",
      edits: [
        {
          file: "parser.ts",
          find: "operands.push(parseOperand(tokens, depth))",
          replace: "operands.push(parseOr(tokens, depth))",
        },
      ],
    },
    {
      title: "Trailing text is ignored",
      problem:
        "The parser stops at the first whole rule. `beta && paid` is saved as `beta`, and the feature goes to people who do not pay.",
      caughtBy: "refuses text left over after a whole rule",
      edits: [{ file: "parser.ts", find: "tokens.peek() !== undefined", replace: "false" }],
    },
    {
      title: "Deep nesting overflows the stack",
      problem:
        "The limit counts brackets and forgets that `not` recurses too. A long run of them ends in a `RangeError` with no position.",
      caughtBy: "refuses the 101st level of nesting instead of overflowing the stack",
      edits: [
        {
          file: "parser.ts",
          find: "parseOperand(tokens, depth + 1)",
          replace: "parseOperand(tokens, depth)",
        },
      ],
    },
    {
      title: "A flat rule becomes a deep tree",
      problem:
        "Each `and` gets a left and a right operand, so a long rule is a deep tree. It parses, and then overflows the stack in `matches`.",
      caughtBy: "parses, matches and prints a flat rule of 50,000 terms",
      edits: [
        {
          file: "parser.ts",
          find: "new And(operands)",
          replace: "operands.reduce((left, right) => new And([left, right]))",
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "No class knows that `and` binds tighter when it matches a user. Where did that knowledge go?",
      answer:
        "Into the shape of the tree. `parseOr` calls `parseAnd`, so an `And` ends up below an `Or` unless brackets say otherwise. Only `toString` needs to know it again.",
    },
    {
      question:
        "Product asks for `xor`, and then for a list of the traits that each rule uses. Which is the cheaper change?",
      answer:
        "`xor` is one class, one parsing level and its brackets in printing; no existing `matches` changes. The list is a new method on every class. If more requests are like the second, give the rules an `accept` and write visitors.",
    },
  ],
} satisfies PatternLesson;
