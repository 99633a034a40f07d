import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  de,
  InputError,
  InternalError,
  OutputError,
  service,
  ServiceFailure,
} from "../src/index.ts";
import { rejectionOf } from "./helpers.ts";

describe("a base's error classes", () => {
  class AppInputError extends InputError {}
  class AppInternalError extends InternalError {}
  class AppOutputError extends OutputError {}
  class AppFailure extends ServiceFailure {}
  const Job = service("App")
    .configure({ messages: de, errors: { input: AppInputError, internal: AppInternalError } })
    .configure({ errors: { output: AppOutputError, failure: AppFailure } })
    .extend("Job")
    .internals({ n: z.int() });
  const Foreign = service("Foreign").step("a", ({ fail }) => fail({ type: "far", message: "No" }));

  test.each([
    ["an input", () => Job.call({ n: 1 }), AppInputError],
    ["an internal", () => Job.step("a", () => ({ n: "1" })).call(), AppInternalError],
    ["an output", () => Job.step("a", () => ({ x: 1 })).call(), AppOutputError],
    ["a failure", () => Job.step("a", (c) => c.fail({ message: "No" })).callOrThrow(), AppFailure],
  ])("are used for %s", async (_, call, errorClass) => {
    const error = await rejectionOf(call());
    expect(error).toBeInstanceOf(errorClass);
    expect(error).toMatchObject({ name: errorClass.name, service: "Job" });
  });

  test("are used for a failure forwarded from another base", async () => {
    const error = await rejectionOf(Job.step("a", () => Foreign.callOrThrow()).callOrThrow());
    expect(error).toBeInstanceOf(AppFailure);
    expect(error).toMatchObject({ type: "far", message: "No", service: "Foreign" });
  });

  test("leave its other settings as they were", async () => {
    await expect(Job.call({ n: 1 })).rejects.toThrow("Nicht deklariert");
  });
});

describe("extending", () => {
  const Parent = service("Parent")
    .inputs({ given: z.int() }, { as: { given: "n" } })
    .outputs({ total: z.int() })
    .step("double", ({ inputs }) => ({ total: inputs.n * 2 }));
  const Child = Parent.extend("Child")
    .inputs({ given: z.int().max(9), extra: z.int() })
    .step("add", ({ inputs, outputs }) => ({ total: outputs.total + inputs.extra }))
    .rescue(InputError, ({ message }) => ({ message }));

  test("runs the parent's steps, then the child's", async () => {
    expect(await Child.callOrThrow({ given: 3, extra: 1 })).toEqual({ total: 7 });
  });

  test("can tighten a rule", async () => {
    const { error } = await Child.call({ given: 10, extra: 1 });
    expect(error.message).toMatch(/^\[Child\] input given: Too big/);
  });

  test("leaves the parent unchanged", async () => {
    expect(await Parent.callOrThrow({ given: 10 })).toEqual({ total: 20 });
    await expect(Parent.call({ given: 1, extra: 1 })).rejects.toThrow(
      "[Parent] input *: Not declared",
    );
  });
});

describe("dependencies", () => {
  const Stamp = service("Stamp")
    .dependencies()
    .dependencies({ now: () => 12, zone: "UTC" })
    .outputs({ at: z.string() })
    .step("stamp", ({ deps }) => ({ at: `${deps.now()} ${deps.zone}` }));

  test("given by with replace their defaults, for that copy alone", async () => {
    expect(await Stamp.with({ now: () => 9 }).callOrThrow()).toEqual({ at: "9 UTC" });
    expect(await Stamp.callOrThrow()).toEqual({ at: "12 UTC" });
  });

  test("cannot be swapped by one call for the next", async () => {
    const Meddling = Stamp.step("meddle", ({ deps }) => {
      deps.zone = "CET";
    });
    await expect(Meddling.call()).rejects.toThrow(TypeError);
  });
});

describe("hooks", () => {
  const Job = service("Job").inputs({ n: z.int() }).dependencies({ zone: "UTC" });

  test("wrap the steps, the first outermost", async () => {
    const log = [];
    const hook = (name) => async (next) => {
      log.push(`${name} in`);
      const result = await next();
      log.push(`${name} out`);
      return result;
    };
    await Job.around(hook("a"))
      .step("work", () => void log.push("work"))
      .around(hook("b"))
      .callOrThrow({ n: 1 });
    expect(log).toEqual(["a in", "b in", "work", "b out", "a out"]);
  });

  test("see the service, its inputs, its dependencies and a failure, even for callOrThrow", async () => {
    let seen;
    const Audited = Job.around(async (next, call) => {
      const result = await next();
      seen = { ...call, type: result.error.type };
      return result;
    })
      .extend("Refuse")
      .step("refuse", ({ fail }) => fail({ type: "refused", message: "No" }));
    await expect(Audited.callOrThrow({ n: 1 })).rejects.toThrow("No");
    expect(seen).toEqual({
      service: "Refuse",
      inputs: { n: 1 },
      deps: { zone: "UTC" },
      type: "refused",
    });
  });

  test("see an input error", async () => {
    let seen;
    const Audited = Job.around((next) => next().catch((error) => Promise.reject((seen = error))));
    await expect(Audited.call({})).rejects.toThrow(InputError);
    expect(seen).toBeInstanceOf(InputError);
  });

  test("that throw at once still give a rejection", async () => {
    const Broken = Job.around(() => JSON.parse("{"));
    await expect(Broken.call({ n: 1 })).rejects.toThrow(SyntaxError);
  });
});
