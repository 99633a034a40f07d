import { describe, expect, test } from "vitest";
import { everyone, user } from "./support/users.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, { parseRule }) => {
  function expectMeaning(text, condition) {
    const rule = parseRule(text);
    expect(everyone.filter((one) => rule.matches(one))).toEqual(everyone.filter(condition));
  }

  function expectRefusal(text, position) {
    expect(() => parseRule(text)).toThrow(SyntaxError);
    expect(() => parseRule(text)).toThrow(expect.objectContaining({ position }));
  }

  test("reads a word as the user's trait of that name", () => {
    for (const trait of ["staff", "beta", "paid", "eu"]) expectMeaning(trait, (u) => u[trait]);
  });

  test("combines any number of rules with and, or with or", () => {
    expectMeaning("beta and paid and eu", (u) => u.beta && u.paid && u.eu);
    expectMeaning("beta or paid or eu", (u) => u.beta || u.paid || u.eu);
  });

  test("binds and tighter than or, whichever comes first", () => {
    expectMeaning("staff or beta and paid", (u) => u.staff || (u.beta && u.paid));
    expectMeaning("beta and paid or staff", (u) => (u.beta && u.paid) || u.staff);
  });

  test("applies not to the next word or bracket only", () => {
    expectMeaning("not eu and paid", (u) => !u.eu && u.paid);
    expectMeaning("not (eu and paid)", (u) => !(u.eu && u.paid));
    expectMeaning("not not eu", (u) => u.eu);
  });

  test("works out brackets first, with any white space or none around them", () => {
    expectMeaning(" (staff\n\tor  beta)and( paid ) ", (u) => (u.staff || u.beta) && u.paid);
  });

  test("offers each operand as a rule, so that a page can show which part a user fails", () => {
    const [staff, rest] = parseRule("staff or beta and not eu").operands;
    const [beta, notEu] = rest.operands;
    const [eu] = notEu.operands;
    const answers = [staff, rest, beta, notEu, eu].map((rule) => rule.matches(user("beta")));

    expect(answers).toEqual([false, true, true, true, false]);
    expect(eu.operands).toEqual([]);
  });

  test("refuses text left over after a whole rule", () => {
    expectRefusal("beta paid", 5);
    expectRefusal("beta) and paid", 4);
    expectRefusal("beta && paid", 5);
  });

  test("refuses an unknown word, even one that JavaScript knows", () => {
    expectRefusal("not payed", 4);
    expectRefusal("beta or constructor", 8);
    expectRefusal("true", 0);
    expectRefusal("notpaid", 0);
  });

  test("points at an operator or a bracket that is out of place", () => {
    expectRefusal("beta and or paid", 9);
    expectRefusal("()", 1);
    expectRefusal("(beta paid)", 6);
  });

  test("points at the end of a rule that stops too soon", () => {
    expectRefusal("", 0);
    expectRefusal("beta and ", 9);
    expectRefusal("(beta or paid", 13);
  });

  test("accepts a rule nested exactly 100 deep", () => {
    expectMeaning(`${"not (".repeat(50)}eu${")".repeat(50)}`, (u) => u.eu);
  });

  test("refuses the 101st level of nesting instead of overflowing the stack", () => {
    expectRefusal(`${"(".repeat(50_000)}eu${")".repeat(50_000)}`, 100);
    expectRefusal(`${"not ".repeat(50_000)}eu`, 400);
  });

  test("does not count brackets side by side as nesting", () => {
    expectMeaning(`${"(not eu) and ".repeat(200)}paid`, (u) => !u.eu && u.paid);
  });

  test("parses, matches and prints a flat rule of 50,000 terms", () => {
    const all = parseRule(`${"beta and ".repeat(49_999)}paid`);
    const any = parseRule(`${"staff or ".repeat(49_999)}paid`);

    for (const rule of [all, any]) {
      expect(rule.matches(user("beta", "paid"))).toBe(true);
      expect(rule.matches(user("beta"))).toBe(false);
      expect(rule.toString()).toContain("paid");
    }
  });

  test("prints a rule as text that means the same", () => {
    const printed = parseRule("(staff or beta) and not (paid and eu)").toString();

    expectMeaning(printed, (u) => (u.staff || u.beta) && !(u.paid && u.eu));
  });
});
