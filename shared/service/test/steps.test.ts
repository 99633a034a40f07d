import { expect, test, vi } from "vitest";
import { z } from "zod";
import { OutputError, service } from "../src/index.ts";
import { pause } from "./helpers.ts";

const Price = service("Price")
  .inputs({ member: z.boolean().default(false) })
  .outputs({ cents: z.int() });

test("a step starts only when the one before it has finished", async () => {
  const log = [];
  await service("Order")
    .step("slow", async () => {
      await pause();
      log.push("slow");
    })
    .step("quick", () => void log.push("quick"))
    .callOrThrow();
  expect(log).toEqual(["slow", "quick"]);
});

test("steps that return no promise run with nothing in between", async () => {
  const log = [];
  await Price.step("one", () => {
    queueMicrotask(() => log.push("other work"));
    return { cents: 1 };
  })
    .step("two", () => void log.push("two"))
    .step("three", () => void log.push("three"))
    .callOrThrow();
  expect(log).toEqual(["two", "three", "other work"]);
});

test.each([
  ["sync", ({ inputs }) => inputs.member],
  ["async", async ({ inputs }) => inputs.member],
])("a step with a %s condition runs only when it holds", async (_, when) => {
  const Discounted = Price.step("list", () => ({ cents: 100 }))
    .step("discount", { when }, ({ outputs }) => ({ cents: outputs.cents - 10 }))
    .step("ship", ({ outputs }) => ({ cents: outputs.cents + 5 }));
  expect(await Discounted.callOrThrow({ member: true })).toEqual({ cents: 95 });
  expect(await Discounted.callOrThrow({ member: false })).toEqual({ cents: 105 });
});

test("early success sets its values and skips everything after it", async () => {
  const later = vi.fn();
  const result = await Price.step("free", async ({ succeed }) => {
    succeed({ cents: 0 });
    later();
  })
    .step("list", { when: later }, later)
    .afterCommit("tell", later)
    .call();
  expect(result).toEqual({ ok: true, value: { cents: 0 } });
  expect(later).not.toHaveBeenCalled();
});

test("early success keeps the outputs set so far", async () => {
  const Early = Price.step("list", () => ({ cents: 100 })).step("stop", (c) => c.succeed());
  expect(await Early.callOrThrow()).toEqual({ cents: 100 });
});

test("early success must still keep the contract", async () => {
  await expect(Price.step("stop", (c) => c.succeed()).call()).rejects.toThrow("Never set");
  const Wrong = Price.step("stop", ({ succeed }) => succeed({ cents: "0" }));
  await expect(Wrong.call()).rejects.toThrow(OutputError);
});

test("early success in a nested service does not end its caller", async () => {
  const Free = Price.step("free", ({ succeed }) => succeed({ cents: 0 }));
  const Shipped = Price.step("price", () => Free.callOrThrow()).step("ship", ({ outputs }) => ({
    cents: outputs.cents + 5,
  }));
  expect(await Shipped.callOrThrow()).toEqual({ cents: 5 });
});

test("a thousand concurrent calls share no state", async () => {
  const told = [];
  const Square = service("Square")
    .inputs({ n: z.int(), trail: z.array(z.int()).default([]) })
    .internals({ copy: z.int() })
    .outputs({ square: z.int(), trail: z.array(z.int()) })
    .dependencies({ offset: 0 })
    .stage({ wrap: (run) => run() }, (stage) =>
      stage
        .step("copy", async ({ inputs }) => {
          inputs.trail.push(inputs.n);
          for (let i = 0; i < inputs.n % 5; i++) await pause();
          return { copy: inputs.n };
        })
        .afterCommit("tell", ({ internals }) => told.push(internals.copy))
        .step("square", async ({ inputs, internals, deps, fail }) => {
          await pause();
          if (internals.copy % 3 === 0) fail({ message: `No ${internals.copy}` });
          return { square: internals.copy * deps.offset, trail: inputs.trail };
        }),
    );
  const numbers = Array.from({ length: 1000 }, (_, n) => n);

  const results = await Promise.all(numbers.map((n) => Square.with({ offset: n }).call({ n })));

  expect(results.map((result) => (result.ok ? result.value : result.error.message))).toEqual(
    numbers.map((n) => (n % 3 === 0 ? `No ${n}` : { square: n * n, trail: [n] })),
  );
  expect(told.toSorted((a, b) => a - b)).toEqual(numbers.filter((n) => n % 3 !== 0));
});

test("a list ten times as long has each element checked once, and no more", async () => {
  const check = vi.fn(() => true);
  const Sum = service("Sum")
    .inputs({ list: z.array(z.number().refine(check)) })
    .step("one", () => {})
    .stage({}, (stage) => stage.step("two", () => {}));
  for (const length of [100, 1000]) {
    check.mockClear();
    await Sum.callOrThrow({ list: Array(length).fill(1) });
    expect(check).toHaveBeenCalledTimes(length);
  }
});
