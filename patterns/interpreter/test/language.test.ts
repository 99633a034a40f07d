import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRule, RuleError } from "../src/refactored/index.ts";
import { And, Is, Not, Or } from "../src/refactored/rules.ts";
import { traits } from "../src/refactored/user.ts";

const settings = { seed: 1, numRuns: 200 };

const { anyRule } = fc.letrec((tie) => {
  const operands = fc.array(tie("anyRule"), { minLength: 2, maxLength: 3 });
  return {
    anyRule: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...traits).map((trait) => new Is(trait)),
      tie("anyRule").map((operand) => new Not(operand)),
      operands.map((rules) => new And(rules)),
      operands.map((rules) => new Or(rules)),
    ),
  };
});

test("a printed rule parses back to itself", () => {
  fc.assert(
    fc.property(anyRule, (rule) => {
      // Strict, because an And and an Or differ only in their class.
      expect(parseRule(rule.toString())).toStrictEqual(rule);
    }),
    settings,
  );
});

test("a rule at the depth limit still parses once it is printed", () => {
  const rule = parseRule(`${"staff or beta and (".repeat(100)}paid or eu${")".repeat(100)}`);

  expect(parseRule(rule.toString()).toString()).toBe(rule.toString());
});

test("any jumble of tokens is a rule, or a RuleError that points into the text", () => {
  const jumble = fc.string({
    unit: fc.constantFrom("eu", " and ", " or ", "not ", "(", ")", " ", "!"),
  });
  const isHandled = (text) => {
    try {
      parseRule(text);
      return true;
    } catch (error) {
      return error instanceof RuleError && error.position >= 0 && error.position <= text.length;
    }
  };

  fc.assert(fc.property(jumble, isHandled), settings);
});

test("prints single spaces, and only the brackets that shape the tree", () => {
  expect(parseRule("((staff))  or (beta and not(eu))").toString()).toBe("staff or beta and not eu");
});

test.each([
  [
    "not payed",
    'At position 4: expected "not", "(" or one of staff, beta, paid, eu, but found "payed".',
  ],
  ["beta paid", 'At position 5: expected "and", "or" or the end of the rule, but found "paid".'],
  ["(beta", 'At position 5: expected "and", "or" or ")", but the rule ends.'],
])("says what would have fitted in %j", (text, message) => {
  expect(() => parseRule(text)).toThrow(expect.objectContaining({ name: "RuleError", message }));
});

test("blames the depth only for a token that would go deeper", () => {
  expect(() => parseRule("(".repeat(101))).toThrow(
    'nested more than 100 deep; use fewer brackets or "not"s',
  );
  expect(() => parseRule(`${"(".repeat(100)}payed`)).toThrow('found "payed"');
});
