import { describe, expect, test } from "vitest";
import { z } from "zod";
import { isPresent, oneOfClasses, password, rule, service } from "../src/index.ts";
import { rejectionOf } from "./helpers.ts";

class Card {}
class Invoice {}
class Cash {}

const even = rule("even", (n) => n % 2 === 0);
const digits = (count) => rule(`${count} digits`, (text) => text.length === count);
const uuid = "123e4567-e89b-42d3-a456-426614174000";

// The rule, its schema, a value that it takes, one that it refuses, and part of the message. Then,
// where it differs from what was given, the value that comes out.
const rules = [
  ["one type", z.string(), "a", 1, "expected string"],
  ["several types", z.union([z.string(), z.number()]), 1, true, "Invalid input"],
  ["an instance", z.instanceof(Card), new Card(), new Cash(), "expected Card"],
  ["required", z.string(), "", undefined, "received undefined"],
  ["optional", z.string().optional(), undefined, null, "received null"],
  ["default", z.number().default(3), undefined, "3", "expected number", 3],
  ["non-blank", z.string().trim().min(1), " a ", "  ", "Too small", "a"],
  ["present", z.unknown().check(rule("present", isPresent)), [0], [], '"present"'],
  ["prepare", z.int().transform((cents) => cents / 100), 250, 2.5, "expected int", 2.5],
  ["prepare first", z.preprocess((text) => text.trim(), z.uuid()), ` ${uuid}`, "1", "UUID", uuid],
  ["a list's elements", z.array(z.string()), ["a"], ["a", 1], "x[1]: "],
  ["a set's elements", z.set(z.number()), new Set([1]), new Set(["1"]), "expected number"],
  ["inclusion", z.enum(["open", "paid"]), "paid", "lost", '"open"|"paid"'],
  ["target classes", oneOfClasses([Card, Invoice]), Invoice, Cash, '"oneOfClasses(Card, Invoice)"'],
  ["target classes, not instances", oneOfClasses([Card], "No"), Card, new Card(), "x: No"],
  ["min", z.number().min(18), 18, 17, ">=18"],
  ["max", z.array(z.number()).max(1), [1], [1, 2], "<=1"],
  ["multiple of", z.number().multipleOf(5), 15, 16, "multiple of 5"],
  [
    "a nested schema with defaults",
    z.object({ page: z.object({ size: z.int().default(20) }).prefault({}) }),
    {},
    { page: { size: "all" } },
    "x.page.size: ",
    { page: { size: 20 } },
  ],
  ["a named rule", z.number().check(even), 2, 3, 'x: Breaks the rule "even"'],
  ["a rule with arguments", z.string().check(digits(4)), "1234", "123", '"4 digits"'],
  ["uuid", z.uuid(), uuid, "123", "Invalid UUID"],
  ["email", z.email(), "ada@example.com", "ada", "Invalid email"],
  ["password", password(), "Secret12", "Secre12", "Invalid password"],
  ["a longer password", password({ min: 9, message: "Weak" }), "Secret123", "Secret12", "x: Weak"],
  ["ISO duration", z.iso.duration(), "P1DT2H", "1 day", "Invalid ISO duration"],
  ["date", z.iso.date(), "2024-02-29", "2023-02-29", "Invalid ISO date"],
  ["time", z.iso.time(), "23:59", "24:01", "Invalid ISO time"],
  ["datetime", z.iso.datetime(), "2024-02-29T12:00:00Z", "2024-02-29", "Invalid ISO datetime"],
  ["boolean text", z.stringbool(), "false", "perhaps", "Invalid option", false],
  ["a custom format", z.stringFormat("sku", /^[A-Z]{3}$/), "ABC", "abc", "Invalid sku"],
  ["a fixed message", z.number().min(1, "Order one"), 1, 0, "x: Order one"],
  [
    "a computed message",
    z.number().max(9, { error: (i) => `${String(i.input)}!` }),
    9,
    10,
    "x: 10!",
  ],
  ["a rule's fixed message", z.number().check(rule("one", (n) => n === 1, "No")), 1, 2, "x: No"],
  [
    "a rule's computed message",
    z.number().check(
      rule(
        "one",
        (n) => n === 1,
        (n) => `${n} is not 1`,
      ),
    ),
    1,
    2,
    "x: 2 is not 1",
  ],
];

/** Passes a value through an attribute of each kind, and gives back what the service saw. */
const through = {
  async input(schema, x) {
    let seen;
    await service("S")
      .inputs({ x: schema })
      .step("read", ({ inputs }) => {
        seen = inputs.x;
      })
      .callOrThrow({ x });
    return seen;
  },
  async internal(schema, x) {
    let seen;
    await service("S")
      .internals({ x: schema })
      .step("set", () => ({ x }))
      .step("read", ({ internals }) => {
        seen = internals.x;
      })
      .callOrThrow();
    return seen;
  },
  async output(schema, x) {
    const Set = service("S")
      .outputs({ x: schema })
      .step("set", () => ({ x }));
    return (await Set.callOrThrow()).x;
  },
};

describe.each(["input", "internal", "output"])("on an %s", (kind) => {
  test.for(rules)("%s", async ([, schema, good, bad, message, parsed = good]) => {
    expect(await through[kind](schema, good)).toEqual(parsed);
    const error = await rejectionOf(through[kind](schema, bad));
    expect(error.kind).toBe(kind);
    expect(error.message).toContain(`[S] ${kind} x`);
    expect(error.message).toContain(message);
  });
});

test("every broken rule is reported, not only the first", async () => {
  const schema = z.string().check(digits(4), digits(5));
  expect((await rejectionOf(through.input(schema, "1"))).problems).toHaveLength(2);
});

test("a rule is not asked about a value of the wrong type", async () => {
  const error = await rejectionOf(through.input(z.string().check(digits(4)), null));
  expect(error.problems).toHaveLength(1);
});

test("a password needs a lower-case letter, an upper-case letter and a digit, in any script", () => {
  const texts = [
    "SECRET123",
    "secret123",
    "SecretOne",
    "Пароль123",
    "Long passphrase with 1 digit",
  ];
  expect(texts.filter((text) => password().safeParse(text).success)).toEqual(texts.slice(3));
});

test("nothing, false, blank text and empty collections are not present", () => {
  const blank = [undefined, null, false, "", " \n", [], {}, new Set(), new Map()];
  expect(blank.filter(isPresent)).toEqual([]);
});

test("zero, instances and anything with content are present", () => {
  const present = [0, true, "a", [null], { a: 1 }, new Set([1]), new Map([[1, 1]]), new Date(0)];
  expect(present.filter(isPresent)).toEqual(present);
});

test("outside a service, a broken rule is one of zod's custom issues", () => {
  const { issues } = z.number().check(even).safeParse(3).error;
  expect(issues).toMatchObject([{ code: "custom", params: { rule: "even" } }]);
});
