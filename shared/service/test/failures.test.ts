import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { InputError, OutputError, service, ServiceFailure } from "../src/index.ts";
import { rejectionOf } from "./helpers.ts";

const declined = { type: "declined", message: "Card declined", meta: { code: 51 } };
const Pay = service("Pay").inputs({ cents: z.int().default(1) });
const Declined = Pay.step("charge", ({ fail }) => fail(declined));
const throwing = (error) => Pay.step("charge", () => Promise.reject(error));

describe("fail", () => {
  test("is a result that survives JSON", async () => {
    const result = await Declined.call();
    expect(JSON.parse(JSON.stringify(result))).toEqual({ ok: false, error: declined });
  });

  test("is thrown by callOrThrow", async () => {
    const error = await rejectionOf(Declined.callOrThrow());
    expect(error).toBeInstanceOf(ServiceFailure);
    expect(error).toMatchObject({ ...declined, service: "Pay" });
    expect(error.cause).toBeUndefined();
  });

  test("needs only a message", async () => {
    const { error } = await Pay.step("charge", ({ fail }) => fail({ message: "No" })).call();
    expect(error).toEqual({ type: "base", message: "No", meta: {} });
  });

  test("ends the step and the call, returned or not", async () => {
    const later = vi.fn();
    const result = await Pay.step("charge", ({ fail }) => {
      fail(declined);
      later();
    })
      .step("ship", later)
      .call();
    expect(result.ok).toBe(false);
    expect(later).not.toHaveBeenCalled();
  });

  test("can blame one input", async () => {
    const blame = (details) => Pay.step("check", (c) => c.failInput("cents", details)).call();
    expect((await blame({ message: "Too much" })).error).toEqual({
      type: "input",
      message: "Too much",
      meta: { input: "cents" },
    });
    expect((await blame(declined)).error).toEqual({
      ...declined,
      meta: { code: 51, input: "cents" },
    });
  });
});

describe("a nested service's failure", () => {
  const Order = service("Order");

  test("is forwarded by callOrThrow", async () => {
    const result = await Order.step("pay", () => Declined.callOrThrow()).call();
    expect(result.error).toEqual(declined);
  });

  test("is forwarded by handing its error to fail", async () => {
    const result = await Order.step("pay", async (c) =>
      c.fail((await Declined.call()).error),
    ).call();
    expect(result.error).toEqual(declined);
  });

  test("is the caller's to ignore when it uses call", async () => {
    const result = await Order.step("pay", async () => {
      await Declined.call();
    }).call();
    expect(result.ok).toBe(true);
  });
});

describe("rescue", () => {
  const asType = (type) => (error) => ({ type, message: error.message });

  test.each([new RangeError("Late"), new URIError("Late")])(
    "turns a listed %s into a failure",
    async (thrown) => {
      const result = await throwing(thrown).rescue([RangeError, URIError], asType("late")).call();
      expect(result.error).toEqual({ type: "late", message: "Late", meta: {} });
    },
  );

  test("keeps the exception as the cause", async () => {
    const thrown = new RangeError("Late");
    const error = await rejectionOf(throwing(thrown).rescue(Error, asType("late")).callOrThrow());
    expect(error.cause).toBe(thrown);
  });

  test.each([new TypeError("Bug"), "text"])("lets an unlisted %s pass through", async (thrown) => {
    const Rescuing = throwing(thrown).rescue(RangeError, asType("late"));
    expect(await rejectionOf(Rescuing.call())).toBe(thrown);
  });

  test("prefers the last one that matches", async () => {
    const result = await throwing(new RangeError("Late"))
      .rescue(Error, asType("first"))
      .rescue(RangeError, asType("second"))
      .rescue(URIError, asType("third"))
      .call();
    expect(result.error.type).toBe("second");
  });

  test("turns an input error into a failure when it is listed", async () => {
    const result = await Pay.rescue(InputError, asType("invalid")).call({ tip: 1 });
    expect(result.error).toMatchObject({
      type: "invalid",
      message: "[Pay] input *: Not declared",
    });
  });

  test("of Error hides neither a broken contract nor a failure's own type", async () => {
    const Unset = Pay.outputs({ id: z.int() }).rescue(Error, asType("crash"));
    await expect(Unset.call()).rejects.toThrow(OutputError);
    expect((await Declined.rescue(Error, asType("crash")).call()).error).toEqual(declined);
  });
});

describe("callbacks on a result", () => {
  function listenTo(result) {
    const log = [];
    const last = result
      .onSuccess((value) => log.push(["success", value]))
      .onFailure("expired", (error) => log.push(["expired", error]))
      .onFailure("declined", (error) => log.push(["declined", error]))
      .onFailure((error) => log.push(["any", error]));
    expect(last).toBe(result);
    return log;
  }

  test("a success tells only onSuccess", async () => {
    const Paid = Pay.outputs({ id: z.int() }).step("charge", () => ({ id: 7 }));
    expect(listenTo(await Paid.call())).toEqual([["success", { id: 7 }]]);
  });

  test("a failure tells onFailure for its type and for any type", async () => {
    expect(listenTo(await Declined.call())).toEqual([
      ["declined", declined],
      ["any", declined],
    ]);
  });
});

describe("a failure that blames another service's input says whose it is", () => {
  const Child = service("Child").step("check", ({ failInput }) =>
    failInput("number", { message: "Too short", meta: { min: 5 } }),
  );
  const throwingOn = (name, Inner) => service(name).step("call", () => Inner.callOrThrow());
  const handingOn = (name, Inner) =>
    service(name).step("call", async ({ fail }) => fail((await Inner.call()).error));

  test.for([throwingOn, handingOn])("however far it is forwarded (%#)", async (forward) => {
    const meta = { min: 5, input: "number", inputOf: "Child" };
    const Parent = forward("Parent", Child);
    for (const Caller of [Parent, forward("Grandparent", Parent)]) {
      expect((await Caller.call()).error).toEqual({ type: "input", message: "Too short", meta });
    }
  });
});
