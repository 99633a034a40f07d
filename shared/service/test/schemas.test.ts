// Where zod alone would share data between calls, accept an async rule, or take too long.
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { copyData } from "../src/copy-data.ts";
import { de, DefinitionError, InputError, password, rule, service } from "../src/index.ts";
import { pause, rejectionOf } from "./helpers.ts";

const taking = (x) => service("Job").inputs({ x });

async function received(Job, x) {
  let seen;
  await Job.step("look", ({ inputs }) => void (seen = inputs.x)).callOrThrow({ x });
  return seen;
}

describe("an async function in a schema is a mistake in the definition", () => {
  const reject = () => Promise.reject(new Error("Nobody awaits this"));
  const common = createRequire(import.meta.url)("zod").z;

  test.for([
    ["a transform", z.string().transform(async (text) => text)],
    ["a transform that returns a promise", z.string().transform(reject)],
    ["a transform in a list", z.preprocess((x) => [x], z.array(z.string().transform(reject)))],
    ["a preprocess", z.preprocess(reject, z.string())],
    ["a codec", z.codec(z.string(), z.string(), { decode: reject, encode: String })],
    ["an overwrite", z.string().overwrite(reject)],
    ["a refinement", z.string().refine(reject)],
    ["a named rule", z.string().check(rule("free", reject))],
    ["a format", z.stringFormat("free", reject)],
    ["a refinement from CommonJS", common.string().refine(async () => true)],
    ["a superRefine from CommonJS", common.string().superRefine(async () => {})],
    ["a transform from CommonJS", common.string().transform(reject)],
  ])("%s", async ([, x]) => {
    const Job = service("Job").rescue(Error, () => ({ message: "Hidden" }));
    await expect(Job.inputs({ x }).call({ x: "a" })).rejects.toThrow(DefinitionError);
    const Setting = Job.outputs({ x }).step("set", () => ({ x: "a" }));
    await expect(Setting.call()).rejects.toThrow("An output has an async rule");
    await pause();
  });

  test.for([new RangeError("Bug"), new Error("call stack"), null])("%s is not", async (thrown) => {
    const throwing = z.string().transform(() => {
      throw thrown;
    });
    expect(await rejectionOf(taking(throwing).call({ x: "a" }))).toBe(thrown);
  });
});

describe("no two calls share a default", () => {
  const nested = z.object({ tags: z.array(z.string()) });
  const withDefault = nested.default({ tags: [] });
  const Tree = z.object({
    options: withDefault,
    get child() {
      return Tree.optional();
    },
  });

  test.for([
    ["default", withDefault, undefined, (x) => x],
    ["prefault", z.unknown().prefault({ tags: [] }), undefined, (x) => x],
    ["catch", nested.catch({ tags: [] }), 1, (x) => x],
    ["on a custom type", z.custom().default({ tags: [] }), undefined, (x) => x],
    ["in an object", z.object({ a: withDefault }), {}, (x) => x.a],
    ["in a catchall", z.object({}).catchall(withDefault), { a: undefined }, (x) => x.a],
    ["in a list", z.array(withDefault), [undefined], (x) => x[0]],
    ["in a tuple", z.tuple([withDefault]), [undefined], (x) => x[0]],
    ["in a record", z.record(z.string(), withDefault), { a: undefined }, (x) => x.a],
    ["in a union", z.union([z.null(), withDefault]), undefined, (x) => x],
    ["in a lazy schema", z.lazy(() => withDefault), undefined, (x) => x],
    ["behind a getter", Tree, { child: {} }, (x) => x.child.options],
  ])("%s", async ([, x, given, pick]) => {
    pick(await received(taking(x), given)).tags.push("mine");
    expect(pick(await received(taking(x), given))).toEqual({ tags: [] });
  });

  test("of an output", async () => {
    const Job = service("Job").outputs({ x: withDefault });
    (await Job.callOrThrow()).x.tags.push("mine");
    expect(await Job.callOrThrow()).toEqual({ x: { tags: [] } });
  });

  test("unless a function gives the same object for a custom type", async () => {
    const store = { rows: [] };
    expect((await received(taking(z.custom().default(() => store)))).rows).toBe(store.rows);
  });

  test("and a function that makes one runs once for each call", async () => {
    let made = 0;
    expect(await received(taking(z.array(z.int()).default(() => [++made])))).toEqual([1]);
    expect(await received(taking(z.custom().default(() => ++made)))).toBe(2);
    expect(made).toBe(2);
  });
});

describe("a copy of data", () => {
  class Card {}
  const make = () => ({
    at: new Date(5),
    set: new Set([[1]]),
    map: new Map([["a", [1]]]),
    n: null,
  });

  test("is equal, and shares nothing", () => {
    const data = make();
    const copy = copyData(data, undefined);
    expect(copy).toStrictEqual(make());
    copy.at.setTime(9);
    [...copy.set][0].pop();
    copy.map.get("a").pop();
    expect(data).toStrictEqual(make());
  });

  test("keeps instances, and what the original holds in the same place", () => {
    const kinds = [Card, class extends Date {}, class extends Set {}, class extends Map {}];
    for (const instance of kinds.map((Kind) => new Kind())) {
      expect(copyData([instance], undefined)[0]).toBe(instance);
    }
    const theirs = {};
    const holders = () => [new Set([theirs]), new Map([["a", theirs]])];
    const [set, map] = copyData(holders(), holders());
    expect([set.has(theirs), map.get("a") === theirs]).toEqual([true, true]);
  });

  test("keeps a circle, and is frozen if the data was", () => {
    const data = { set: new Set(), map: new Map() };
    data.set.add(data.set).add(data);
    data.map.set("self", data.map);
    const copy = copyData(Object.freeze(data), undefined);
    expect([copy.set.has(copy), copy.set.has(copy.set)]).toEqual([true, true]);
    expect(copy.map.get("self")).toBe(copy.map);
    expect([Object.isFrozen(copy), Object.isFrozen(copyData({}, undefined))]).toEqual([
      true,
      false,
    ]);
  });
});

describe("an output that lets undefined in and then refuses it", () => {
  test.for([
    z.string().optional().pipe(z.string()),
    z
      .string()
      .optional()
      .transform((text) => text.trim()),
  ])("is set by a step, or is missing (%#)", async (x) => {
    const Job = service("Job").outputs({ x });
    expect(await Job.step("set", () => ({ x: "a" })).callOrThrow()).toEqual({ x: "a" });
    await expect(Job.call()).rejects.toThrow("output x: Never set");
  });

  test("differs from a default that is wrong", async () => {
    const Job = service("Job").internals({ x: z.int().min(5).prefault(1) });
    await expect(Job.call()).rejects.toThrow("internal x: Too small");
  });
});

describe("refusing a tree", () => {
  const branches = (child, union) =>
    union([
      z.object({ op: z.literal("eq"), value: z.string() }),
      ...["and", "or", "not"].map((op) => z.object({ op: z.literal(op), of: z.array(child()) })),
    ]);
  const tagged = (options) => z.discriminatedUnion("op", options);
  const Tagged = z.lazy(() => branches(() => Tagged, tagged));
  const Plain = z.lazy(() => branches(() => Plain, z.union));
  const fresh = () => z.lazy(() => branches(fresh, tagged));
  const withGetter = () =>
    z.object({
      value: z.string().optional(),
      get of() {
        return z.array(withGetter()).optional();
      },
    });
  const Used = z.object({
    value: z.string().optional(),
    get of() {
      return z.array(Used).optional();
    },
  });
  Used.parse({ of: [{}] });

  const wrong = () => ({ op: "eq", value: 1 });
  function nest(depth, of) {
    for (let level = 0; level < depth; level++) of = [{ op: "and", of }];
    return of[0];
  }

  // If the cost were exponential, these would not end.
  test.for([
    ["a discriminated union", Tagged],
    ["a plain union", Plain],
    ["a schema that is made afresh at each level", fresh()],
  ])("ends for %s", async ([, x]) => {
    await expect(taking(x).call({ x: nest(40, [wrong()]) })).rejects.toThrow(InputError);
  });

  test.for([
    ["lazy", Tagged],
    ["getter", withGetter()],
    ["used", Used],
  ])("lists every shallow problem, and one deep one (%s)", async ([, x]) => {
    const of = [nest(30, [wrong(), wrong()]), wrong(), nest(30, [wrong()]), wrong()];
    const { problems, message } = await rejectionOf(taking(x).call({ x: nest(2, of) }));
    expect(problems.map(({ path }) => [path[4], path.length])).toEqual([
      [0, 66],
      [1, 6],
      [3, 6],
    ]);
    expect(message).toContain(`input x${".of[0]".repeat(32)}.value: Invalid input`);
  });

  test.for([
    [20, 2],
    [21, 1],
  ])("%d keys down, lists %d unknown keys", async ([depth, listed]) => {
    const Node = z.lazy(() => z.strictObject({ in: Node.optional() }));
    let x = { a: 1, b: 1 };
    for (let keys = 1; keys < depth; keys++) x = { in: x };
    expect((await rejectionOf(taking(Node).call({ x }))).problems).toHaveLength(listed);
  });

  test("does not run a later rule on a value of the wrong type", async () => {
    const Node = z.lazy(() => z.object({ n: z.int().min(0), of: z.array(Node) }));
    const deep = (n, depth) => ({ n: depth ? 0 : n, of: depth ? [deep(n, depth - 1)] : [] });
    const Job = taking(z.object({ root: Node }).refine(() => expect.unreachable()));
    const root = { n: 0, of: [deep(-1, 15), deep("text", 15)] };
    await expect(Job.call({ x: { root } })).rejects.toThrow("expected number");
  });

  test("that is too deep for the stack is an input error too", async () => {
    const x = nest(20_000, [wrong()]);
    await expect(taking(Tagged).call({ x })).rejects.toThrow(
      "[Job] Too deep or too large to check",
    );
    const Job = service("Job").configure({ messages: de }).outputs({ x: Tagged });
    await expect(Job.step("set", () => ({ x })).call()).rejects.toThrow("Ausgabe x: Zu tief");
  });
});

describe("a key that the schema does not declare is in the problems, not in the message", () => {
  const record = z.record(z.string(), z.int());
  const blaming = (path) => z.unknown().refine(() => false, { path });
  const Loop = z.lazy(() => z.union([record, Loop]));

  test.for([
    ["a strict object", z.strictObject({}), { secret: 1 }, "x.*"],
    ["a catchall", z.object({}).catchall(z.object({ n: z.int() })), { secret: {} }, "x.*.n"],
    ["a rule's own path", blaming(["secret"]), {}, "x.*"],
    ["a rule's own number", blaming([4111]), {}, "x.*"],
    ["a rule's path into a list", z.array(z.int()).pipe(blaming(["secret"])), [], "x.*"],
    ["a map of numbers", z.map(z.int(), z.int()).optional(), new Map([[4111, ""]]), "x.*"],
    ["a schema that is its own option", Loop.pipe(blaming(["secret"])), { secret: 1 }, "x.*"],
  ])("%s", async ([, x, value, path]) => {
    const { message, problems } = await rejectionOf(taking(x).call({ x: value }));
    expect(message).toContain(`[Job] input ${path}: `);
    expect(["secret", 4111]).toContain(problems[0].path[1]);
  });

  test("nor is the name of a class that the caller made up", async () => {
    const x = Object.assign(Object.create(null), { constructor: { name: "secret" } });
    await expect(taking(z.string()).call({ x })).rejects.toThrow(/received object$/);
    await expect(taking(z.string()).call({ x: new Date() })).rejects.toThrow(/received Date$/);
    const German = taking(z.string()).configure({ messages: de });
    await expect(German.call({ x })).rejects.toThrow(/Ungültige Eingabe.* object$/);
  });
});

test("a password's message can be computed", async () => {
  const x = password({ message: (text) => `${8 - text.length} more characters` });
  await expect(taking(x).call({ x: "Abc12" })).rejects.toThrow("input x: 3 more characters");
  await expect(taking(x).call({ x: 1 })).rejects.toThrow("expected string");
});

describe("as the comparison with Servactory says", () => {
  test("null takes no default, unless it is asked to", async () => {
    await expect(taking(z.int().default(3)).call({ x: null })).rejects.toThrow(InputError);
    expect(
      await received(
        taking(
          z
            .int()
            .nullish()
            .transform((n) => n ?? 3),
        ),
        null,
      ),
    ).toBe(3);
  });

  test("an object's message does not cover its fields", async () => {
    const Job = taking(z.object({ n: z.int() }, "Bad address"));
    await expect(Job.call({ x: 1 })).rejects.toThrow("x: Bad address");
    await expect(Job.call({ x: {} })).rejects.toThrow("x.n: Invalid input");
  });

  test("off is a boolean, unless the words are listed", async () => {
    expect(await received(taking(z.stringbool()), "off")).toBe(false);
    const x = z.stringbool({ truthy: ["true", "1"], falsy: ["false", "0"] });
    await expect(taking(x).call({ x: "off" })).rejects.toThrow(InputError);
  });

  test("an offset must be asked for", async () => {
    const x = "2030-03-01T09:00:00+00:00";
    await expect(taking(z.iso.datetime()).call({ x })).rejects.toThrow(InputError);
    expect(await received(taking(z.iso.datetime({ offset: true })), x)).toBe(x);
  });

  test("an internal may be declared with an output's name, under another name for steps", async () => {
    const Job = service("Job")
      .internals({ total: z.int() }, { as: { total: "draft" } })
      .outputs({ total: z.string() })
      .step("set", () => ({ draft: 1, total: "one" }));
    expect(await Job.callOrThrow()).toEqual({ total: "one" });
  });
});
