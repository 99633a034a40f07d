import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  ContractError,
  DefinitionError,
  InputError,
  InternalError,
  OutputError,
  service,
} from "../src/index.ts";
import { rejectionOf } from "./helpers.ts";

const Greet = service("Greet")
  .inputs({ name: z.string() })
  .internals({ initial: z.string() })
  .outputs({ greeting: z.string() });
const ada = { name: "Ada" };

describe("a kept contract", () => {
  test("later steps see what earlier ones set, and the caller gets only the outputs", async () => {
    const result = await Greet.step("shorten", ({ inputs }) => ({ initial: inputs.name[0] }))
      .step("greet", async ({ internals }) => ({ greeting: `Hi ${internals.initial}` }))
      .step("shout", ({ outputs }) => ({ greeting: `${outputs.greeting}!` }))
      .call(ada);
    expect(result).toEqual({ ok: true, value: { greeting: "Hi A!" } });
  });

  test("a service with nothing declared is called with nothing and gives nothing", async () => {
    expect(await service("Ping").callOrThrow()).toStrictEqual({});
  });

  test("an optional output that no step sets is left out", async () => {
    const Find = service("Find").outputs({ a: z.int().optional(), b: z.int().exactOptional() });
    expect(await Find.callOrThrow()).toStrictEqual({});
  });

  test("each of zod's ways to supply a value fills an output that no step sets", async () => {
    const Fill = service("Fill").outputs({
      a: z.int().default(1).optional(),
      b: z.int().prefault(2),
      c: z.int().catch(3),
      d: z
        .int()
        .optional()
        .transform((n) => n ?? 4),
    });
    expect(await Fill.callOrThrow()).toEqual({ a: 1, b: 2, c: 3, d: 4 });
  });

  test("steps see the defaults of internals and outputs before anything sets them", async () => {
    const Count = service("Count")
      .internals({ by: z.number().default(2) })
      .outputs({ total: z.number().default(10) })
      .step("add", ({ internals, outputs }) => ({ total: outputs.total + internals.by }));
    expect(await Count.callOrThrow()).toEqual({ total: 12 });
  });
});

describe("a broken contract throws from call, naming the service and the path", () => {
  const returning = (value) => Greet.step("greet", () => value).call(ada);
  const notText = "Invalid input: expected string, received number";
  const notAnObject = 'Step "greet" must return an object or nothing';

  test.each([
    ["a wrong input", () => Greet.call({ name: 1 }), InputError, `input name: ${notText}`],
    ["an unknown input", () => Greet.call({ ...ada, x: 1 }), InputError, "input *: Not declared"],
    [
      "inputs that are no object",
      () => Greet.call(null),
      InputError,
      "Invalid input: expected object, received null",
    ],
    [
      "a wrong internal",
      () => returning({ initial: 1 }),
      InternalError,
      `internal initial: ${notText}`,
    ],
    [
      "a wrong output",
      () => returning({ greeting: 1 }),
      OutputError,
      `output greeting: ${notText}`,
    ],
    ["an undeclared output", () => returning({ x: 1 }), OutputError, "output x: Not declared"],
    ["setting an input", () => returning(ada), OutputError, "output name: Not declared"],
    ["an output never set", () => returning({}), OutputError, "output greeting: Never set"],
    ["a step that returns a number", () => returning(1), OutputError, notAnObject],
    ["a step that returns null", () => returning(null), OutputError, notAnObject],
    ["a step that returns a list", () => returning([]), OutputError, notAnObject],
  ])("%s", async (_, call, errorClass, message) => {
    const error = await rejectionOf(call());
    expect(error).toBeInstanceOf(errorClass);
    expect(error).toBeInstanceOf(ContractError);
    expect(error).toMatchObject({
      name: errorClass.name,
      kind: errorClass.name.replace("Error", "").toLowerCase(),
      service: "Greet",
      message: `[Greet] ${message}`,
    });
  });

  test("a value is checked when it is set, before the next step", async () => {
    const Mended = Greet.step("break", () => ({ greeting: 1 })).step("mend", () => ({
      greeting: "Hi",
    }));
    await expect(Mended.call(ada)).rejects.toThrow(OutputError);
  });

  test.each([
    ["accepts anything", z.unknown()],
    ["is prepared first", z.preprocess(String, z.string())],
    ["is no longer optional", z.string().optional().nonoptional()],
  ])("an output that %s must still be set", async (_, body) => {
    const Load = service("Load").outputs({ body });
    await expect(Load.call()).rejects.toThrow("[Load] output body: Never set");
  });

  test("the error lists every problem with its full path", async () => {
    const Order = service("Order").inputs({ lines: z.array(z.strictObject({ sku: z.string() })) });
    const error = await rejectionOf(Order.call({ lines: [{ sku: "a", size: 1 }, { sku: 2 }] }));
    expect(error.problems).toEqual([
      { path: ["lines", 0, "size"], message: "Not declared" },
      { path: ["lines", 1, "sku"], message: notText },
    ]);
    expect(error.message).toBe(
      `[Order] input lines[0].*: Not declared; input lines[1].sku: ${notText}`,
    );
  });

  test("the message stops after five problems", async () => {
    const Sum = service("Sum").inputs({ n: z.array(z.number("bad")) });
    const error = await rejectionOf(Sum.call({ n: Array(100).fill("") }));
    expect(error.message).toMatch(/^\[Sum\] (input n\[\d\]: bad; ){5}…$/);
    expect(error.problems).toHaveLength(100);
  });
});

describe("another name inside the service", () => {
  const Double = service("Double")
    .inputs({ in_value: z.number(), note: z.string().optional() }, { as: { in_value: "value" } })
    .internals({ half_way: z.number() }, { as: { half_way: "half" } })
    .outputs(
      { out_value: z.number(), hint: z.string().optional() },
      { as: { out_value: "twice" } },
    );

  test("steps use only the inside names, and callers only the declared ones", async () => {
    const outputs = await Double.step("copy", ({ inputs }) => {
      expect(inputs).toStrictEqual({ value: 4 });
      return { half: inputs.value };
    })
      .step("double", ({ internals }) => ({ twice: internals.half * 2 }))
      .callOrThrow({ in_value: 4 });
    expect(outputs).toStrictEqual({ out_value: 8 });
  });

  test("renames an attribute that is the service's only one", async () => {
    const seen = [];
    await service("Note")
      .inputs({ note_text: z.string() }, { as: { note_text: "text" } })
      .step("read", ({ inputs }) => void seen.push(inputs))
      .call({ note_text: "hi" });
    expect(seen).toStrictEqual([{ text: "hi" }]);
  });

  test("errors use the declared name", async () => {
    await expect(Double.call({ value: 4 })).rejects.toThrow("input in_value");
    await expect(Double.call({ in_value: 4 })).rejects.toThrow("output out_value: Never set");
  });
});

describe("a wrong definition", () => {
  test("an internal and an output cannot share a name", () => {
    expect(() => Greet.internals({ greeting: z.string() })).toThrow(
      new DefinitionError("Greet", 'Two attributes are called "greeting". Rename one.'),
    );
  });

  test("an input cannot be renamed to another input", () => {
    expect(() => Greet.inputs({ nick: z.string() }, { as: { nick: "name" } })).toThrow(
      '[Greet] Two attributes are called "name"',
    );
  });

  test("an input and an output may share a name", async () => {
    const Echo = service("Echo")
      .inputs({ id: z.number() })
      .outputs({ id: z.number() })
      .step("echo", ({ inputs }) => inputs);
    expect(await Echo.callOrThrow({ id: 3 })).toEqual({ id: 3 });
  });

  test.each([
    ["declared async", async () => true],
    ["returning a promise", () => Promise.resolve(true)],
  ])("a rule %s is refused, with the way out", async (_, check) => {
    const Join = service("Join").inputs({ name: z.string().refine(check) });
    await expect(Join.call(ada)).rejects.toThrow(
      "[Join] An input has an async rule. Rules are synchronous: move it into a step.",
    );
  });

  test("an exception in a rule passes through", async () => {
    const Parse = service("Parse").inputs({ json: z.string().transform((t) => JSON.parse(t)) });
    await expect(Parse.call({ json: "{" })).rejects.toThrow(SyntaxError);
  });
});

describe("the caller's objects", () => {
  const Tag = service("Tag")
    .inputs({
      name: z.string().trim(),
      tags: z.array(z.string()),
      seen: z.set(z.string()),
      scores: z.record(z.string(), z.number()),
      address: z.object({ city: z.string(), country: z.string().default("DE") }),
    })
    .step("meddle", ({ inputs }) => {
      inputs.tags.push("new");
      inputs.seen.add("new");
      inputs.scores.new = 1;
      inputs.address.city = "Bonn";
    });
  const make = () => ({
    name: " Ada ",
    tags: ["a"],
    seen: new Set(["a"]),
    scores: { a: 1 },
    address: { city: "Köln" },
  });

  test("are unchanged by defaults, by preparing and by a step that changes its inputs", async () => {
    const given = make();
    await Tag.callOrThrow(given);
    expect(given).toStrictEqual(make());
  });
});
