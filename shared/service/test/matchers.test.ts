import { describe, expect, test } from "vitest";
import { z } from "zod";
import { oneOfClasses, password, rule, service, ServiceFailure } from "../src/index.ts";
import "../src/testing/index.ts";

class Card {
  constructor(last4) {
    this.last4 = last4;
  }
}
class Cash {}

const even = rule("even", (n) => n % 2 === 0);
const address = z.object({ city: z.string(), zip: z.int().optional() });
const young = z.int().min(18, { error: (issue) => `${String(issue.input)} is too young` });

// A schema, what holds of it, what does not, and how the difference is told.
const cases = [
  [
    z.string(),
    { types: ["string"] },
    { types: ["number"] },
    "types: expected [ 'number' ], got [ 'string' ]",
  ],
  [
    z.union([z.string(), z.int()]),
    { types: ["number", "string"] },
    { types: ["string"] },
    "got [ 'string', 'number' ]",
  ],
  [
    z.string().nullish(),
    { types: ["string", "null"] },
    { types: ["string", "null", "date"] },
    "got [ 'string', 'null' ]",
  ],
  [z.instanceof(Card), { types: [Card] }, { types: [Cash] }, "got [ [class Card] ]"],
  [
    z.literal(["a", "b", null]),
    { types: ["string", "null"] },
    { types: [] },
    "got [ 'string', 'null' ]",
  ],
  [z.stringbool(), { types: ["string"] }, { types: ["boolean"] }, "got [ 'string' ]"],
  [z.preprocess(Number, z.number()), { types: ["number"] }, { types: [] }, "got [ 'number' ]"],
  [
    z.string(),
    { required: true, optional: false },
    { optional: true },
    "optional: expected true, got false",
  ],
  [
    z.string().optional(),
    { optional: true, default: undefined },
    { required: true },
    "required: expected true, got false",
  ],
  [
    z.set(z.int()).default(new Set([1])),
    { default: new Set([1]) },
    { default: new Set([2]) },
    "got Set(1) { 1 }",
  ],
  [
    z.preprocess((text) => text.trim(), z.string()),
    { required: true },
    { default: "" },
    "got undefined",
  ],
  [
    z.int().default(1),
    { default: 1, optional: true },
    { default: undefined },
    "default: expected undefined, got 1",
  ],
  [
    z.array(z.string()).optional(),
    { elements: ["string"] },
    { elements: ["number"] },
    "elements: expected [ 'number' ]",
  ],
  [z.set(z.instanceof(Card)), { elements: [Card] }, { elements: [] }, "got [ [class Card] ]"],
  [
    z.enum(["a", "b"]).optional(),
    { oneOf: ["b", "a"] },
    { oneOf: ["a"] },
    "oneOf: expected [ 'a' ], got [ 'a', 'b' ]",
  ],
  [
    oneOfClasses([Card, Cash]),
    { classes: [Cash, Card], types: ["function"] },
    { classes: [Card] },
    "classes: expected [ [class Card] ]",
  ],
  [
    z.number().check(even).min(1).optional(),
    { rules: ["even"], formats: [] },
    { rules: ["odd"] },
    "rules: expected [ 'odd' ], got [ 'even' ]",
  ],
  [
    password(),
    { formats: ["password"], rules: [] },
    { formats: ["email"] },
    "formats: expected [ 'email' ], got [ 'password' ]",
  ],
  [
    address,
    { schema: { city: { types: ["string"] }, zip: { optional: true } } },
    { schema: { city: {}, town: {} } },
    "\n  schema: expected [ 'city', 'town' ], got [ 'city', 'zip' ]",
  ],
  [
    z.array(address),
    { schema: { city: {}, zip: {} } },
    { schema: { city: {}, zip: { required: true } } },
    "\n  schema.zip.required: expected true, got false",
  ],
  [
    young,
    { message: { given: 17, text: "17 is too young" } },
    { message: { given: 3, text: "No" } },
    "message: expected 'No', got [ '3 is too young' ]",
  ],
  [young, {}, { message: { given: 18, text: "No" } }, "message: 18 is accepted"],
];

describe.each([
  ["toHaveInput", "inputs", "input"],
  ["toHaveInternal", "internals", "internal"],
  ["toHaveOutput", "outputs", "output"],
])("%s", (matcher, declare, kind) => {
  // oxlint-disable vitest/valid-expect -- the matcher is chosen by name
  const expectOf = (Job, ...args) => expect(Job)[matcher](...args);
  const expectNotOf = (Job, ...args) => expect(Job).not[matcher](...args);
  // oxlint-enable vitest/valid-expect

  test.for(cases)("accepts $1, refuses $2 and says what differs", ([x, right, wrong, text]) => {
    const Job = service("Job")[declare]({ other: z.null(), x });
    expectOf(Job, "x", right);
    expectNotOf(Job, "x", wrong);
    expect(() => expectOf(Job, "x", wrong)).toThrow(text);
    expect(() => expectNotOf(Job, "x", right)).toThrow(`Job not to have ${kind} "x"`);
  });

  test("lists what is declared when the name is not", () => {
    const Job = service("Job")[declare]({ a: z.null() });
    expect(() => expectOf(Job, "b")).toThrow(
      new RegExp(`^expected Job to have ${kind} "b"\n  its ${kind}s are \\[ 'a' \\]$`),
    );
  });
});

describe("an attribute matcher", () => {
  const Job = service("Job").inputs({ x: z.string().transform((text) => JSON.parse(text)) });

  test("tells every difference at once", () => {
    expect(() => expect(Job).toHaveInput("x", { types: ["date"], optional: true })).toThrow(
      [
        `expected Job to have input "x" with { types: [ 'date' ], optional: true }`,
        "  types: expected [ 'date' ], got [ 'string' ]",
        "  optional: expected true, got false",
      ].join("\n"),
    );
  });

  test("refuses a misspelt option, and a subject that is no service, even under .not", () => {
    expect(() => expect(Job).not.toHaveInput("x", { type: "string" })).toThrow(
      'Unknown option "type". Use one of: types, elements,',
    );
    expect(() => expect({}).not.toHaveInput("x")).toThrow("Expected a service, got {}.");
  });

  test("lets a rule's own exception through", () => {
    const message = { given: "{", text: "Bad" };
    expect(() => expect(Job).toHaveInput("x", { message })).toThrow(SyntaxError);
  });
});

describe("result matchers", async () => {
  class Declined extends ServiceFailure {}
  const Pay = service("Pay")
    .configure({ errors: { failure: Declined } })
    .outputs({ id: z.int(), card: z.instanceof(Card), tags: z.set(z.string()) });
  const details = { type: "declined", message: "No funds", meta: { code: 51, retry: false } };
  const paid = await Pay.step("a", () => ({
    id: 7,
    card: new Card("42"),
    tags: new Set(["a"]),
  })).call();
  const declined = await Pay.step("a", ({ fail }) => fail(details)).call();

  test.for([
    undefined,
    { id: 7 },
    { card: { last4: "42" } },
    { card: expect.any(Card) },
    { tags: new Set(["a"]) },
  ])("toSucceed accepts %o", (outputs) => {
    expect(paid).toSucceed(outputs);
    expect(() => expect(paid).not.toSucceed(outputs)).toThrow(
      /^expected the call not to succeed.*, but it did$/,
    );
  });

  test.for([
    [{ id: 8 }, "expected the call to succeed with { id: 8 }\n  id: expected 8, got 7"],
    [{ id: null }, "id: expected null, got 7"],
    [{ id: { toAsymmetricMatcher: 1 } }, "id: expected { toAsymmetricMatcher: 1 }, got 7"],
    [{ card: { last4: "00" } }, "card: expected { last4: '00' }, got Card { last4: '42' }"],
    [{ card: expect.any(Cash) }, "card: expected Any<Cash>, got Card"],
    [{ card: [expect.any(Cash)] }, "card: expected [ Any<Cash> ], got Card"],
    [{ tags: new Set(["b"]) }, "tags: expected Set(1) { 'b' }, got Set(1) { 'a' }"],
  ])("toSucceed tells how %o differs", ([outputs, text]) => {
    expect(paid).not.toSucceed(outputs);
    expect(() => expect(paid).toSucceed(outputs)).toThrow(text);
  });

  test.for([
    undefined,
    details,
    { class: Declined },
    { class: ServiceFailure },
    { meta: { code: 51 } },
    { message: expect.stringContaining("funds") },
  ])("toFail accepts %o", (expected) => {
    expect(declined).toFail(expected);
    expect(() => expect(declined).not.toFail(expected)).toThrow("expected the call not to fail");
  });

  test.for([
    [{ class: RangeError }, "class: expected RangeError, got Declined: No funds"],
    [{ type: "expired" }, "type: expected 'expired', got 'declined'"],
    [{ message: "No" }, "message: expected 'No', got 'No funds'"],
    [{ meta: { code: 5 } }, "meta: expected { code: 5 }, got { code: 51, retry: false }"],
  ])("toFail tells how %o differs", ([expected, text]) => {
    expect(declined).not.toFail(expected);
    expect(() => expect(declined).toFail(expected)).toThrow(text);
  });

  test("each shows the other outcome when that is what happened", () => {
    expect(() => expect(declined).toSucceed()).toThrow(
      "to succeed\n  it failed with { type: 'declined'",
    );
    expect(() => expect(paid).toFail()).toThrow("to fail\n  it succeeded with { id: 7");
  });

  test("outputs that refer to themselves can be shown", async () => {
    const node = {};
    node.list = [node];
    const Link = service("Link").outputs({ node: z.unknown() });
    const result = await Link.step("a", () => ({ node })).call();
    expect(() => expect(result).toFail()).toThrow("it succeeded with { node: { list: [ { list:");
  });

  test("a forgotten await and a misspelt option are refused, even under .not", () => {
    expect(() => expect(Promise.resolve(paid)).not.toFail()).toThrow("Expected the awaited result");
    expect(() => expect(paid).not.toFail({ kind: "declined" })).toThrow('Unknown option "kind"');
  });
});
