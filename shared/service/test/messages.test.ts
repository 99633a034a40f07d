import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { de, en, oneOfClasses, password, rule, service } from "../src/index.ts";
import { rejectionOf } from "./helpers.ts";

describe("German", () => {
  const Job = service("Job")
    .configure({ messages: de })
    .inputs({
      n: z
        .number()
        .check(rule("gerade", (n) => n % 2 === 0))
        .optional(),
    })
    .internals({ text: z.string() });
  const returning = (value) => Job.step("a", () => value).call();

  test.each([
    ["Eingabe *: Nicht deklariert", () => Job.call({ x: 1 })],
    ["Eingabe n: Verletzt die Regel „gerade“", () => Job.call({ n: 1 })],
    ["Zwischenwert text: Ungültige Eingabe", () => returning({ text: 1 })],
    ["Ausgabe id: Nie gesetzt", () => Job.outputs({ id: z.int() }).call()],
    ["Schritt „a“ muss ein Objekt oder nichts zurückgeben", () => returning(1)],
    [
      "Gespeichert, aber nach dem Commit ist fehlgeschlagen: mail",
      () => Job.afterCommit("mail", () => JSON.parse("{")).call(),
    ],
  ])("%s", async (message, call) => {
    await expect(call()).rejects.toThrow(`[Job] ${message}`);
  });
});

test("one message can be replaced", async () => {
  const Job = service("Job").configure({ messages: { ...en, undeclared: "Never heard of it" } });
  await expect(Job.call({ x: 1 })).rejects.toThrow("[Job] input *: Never heard of it");
});

test("the language can change from call to call", async () => {
  let current = en;
  const Job = service("Job").configure({ messages: () => current });
  await expect(Job.call({ x: 1 })).rejects.toThrow("Not declared");
  current = de;
  await expect(Job.call({ x: 1 })).rejects.toThrow("Nicht deklariert");
});

describe("the key of a record or a map is data, and prints as a star", () => {
  const record = z.record(z.string(), z.object({ n: z.number() }));
  const bad = { secret: { n: "1" } };

  test.each([
    ["a record", record, bad, "x.*.n"],
    ["a map", z.map(z.string(), z.number()), new Map([["secret", "1"]]), "x.*"],
    ["a record of records", z.record(z.string(), record), { secret: bad }, "x.*.*.n"],
    ["an optional record", record.optional(), bad, "x.*.n"],
    ["a lazy record", z.lazy(() => record), bad, "x.*.n"],
    ["a prepared record", z.preprocess((value) => value, record), bad, "x.*.n"],
    ["an intersection", z.intersection(z.object({}), record), bad, "x.*.n"],
    ["a list of records", z.array(record), [bad], "x[0].*.n"],
    ["a tuple's item", z.tuple([record]), [bad], "x[0].*.n"],
    ["a tuple's rest", z.tuple([z.null()], record), [null, bad], "x[1].*.n"],
    [
      "an object beside a record",
      z.object({ a: record, b: z.object({ n: z.number() }) }),
      { a: {}, b: bad.secret },
      "x.b.n",
    ],
  ])("%s", async (_, x, value, path) => {
    const Job = service("Job").inputs({ x });
    await expect(Job.call({ x: value })).rejects.toThrow(`[Job] input ${path}: `);
  });
});

test("no default message, in either language, holds a value that was given", async () => {
  const schemas = [
    password({ min: 99 }),
    z.number(),
    z.email(),
    z.uuid(),
    z.iso.date(),
    z.stringbool(),
    z.enum(["a"]),
    z.literal("a"),
    z.string().max(1),
    z.string().regex(/^$/),
    z.union([z.number(), z.boolean()]),
    z.array(z.number()),
    z.record(z.string(), z.number()),
    z.discriminatedUnion("kind", [z.object({ kind: z.literal("a") })]),
    z.unknown().check(rule("never", () => false)),
    oneOfClasses([Date]),
  ];
  await fc.assert(
    fc.asyncProperty(fc.stringMatching(/^Zq[a-z0-9]{6,12}$/), async (secret) => {
      for (const messages of [en, de]) {
        for (const x of schemas) {
          const Job = service("Job").configure({ messages }).inputs({ x });
          for (const value of [secret, [secret], { kind: secret }]) {
            const error = await rejectionOf(Job.call({ x: value }));
            expect(error.kind).toBe("input");
            expect(inspect(error, { depth: null })).not.toContain(secret);
          }
        }
      }
    }),
    { seed: 1, numRuns: 3 },
  );
});

test("a message can use the metadata of the schema that refused", async () => {
  const zod = ({ inst }) => `Not ${z.globalRegistry.get(inst).title}`;
  const Job = service("Job")
    .configure({ messages: { ...en, zod } })
    .inputs({ x: z.object({}).meta({ title: "an address" }) });
  await expect(Job.call({ x: 1 })).rejects.toThrow("input x: Not an address");
});
