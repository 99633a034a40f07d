import { beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { InputError, OutputError, service, ServiceFailure } from "../src/index.ts";
import { stub, StubError } from "../src/testing/index.ts";
import { rejectionOf } from "./helpers.ts";

const Charge = service("Charge")
  .inputs({ cents: z.int(), coupon: z.string().optional(), tags: z.array(z.string()).default([]) })
  .outputs({ id: z.string(), notes: z.array(z.string()).default([]) })
  .dependencies({ gateway: "live" })
  .step("charge", () => ({ id: "real" }));
const declined = { type: "declined", message: "No funds", meta: { code: 51 } };
const idFor = async (inputs) => (await Charge.callOrThrow(inputs)).id;

describe("a stub", () => {
  test("succeeds for both ways of calling, with the outputs' defaults", async () => {
    stub(Charge).succeeds({ id: "a" });
    expect(await Charge.call({ cents: 1 })).toEqual({ ok: true, value: { id: "a", notes: [] } });
    expect(await Charge.callOrThrow({ cents: 1 })).toEqual({ id: "a", notes: [] });
  });

  test("fails for both ways of calling", async () => {
    stub(Charge).fails(declined);
    expect(await Charge.call({ cents: 1 })).toEqual({ ok: false, error: declined });
    await expect(Charge.callOrThrow({ cents: 1 })).rejects.toThrow(ServiceFailure);
  });

  test("fails with a class of the test's choosing", async () => {
    class Declined extends ServiceFailure {}
    stub(Charge).fails(declined, Declined);
    await expect(Charge.callOrThrow({ cents: 1 })).rejects.toThrow(Declined);
  });

  test("gives its answers in order, repeats the last, and records the calls", async () => {
    const charge = stub(Charge).succeeds({ id: "a" }).fails(declined).succeeds({ id: "b" });
    const answers = [];
    for (const cents of [1, 2, 3, 4]) answers.push((await Charge.call({ cents })).value?.id);
    expect(answers).toEqual(["a", undefined, "b", "b"]);
    expect(charge.calls).toEqual([{ cents: 1 }, { cents: 2 }, { cents: 3 }, { cents: 4 }]);
  });

  test("gives each caller outputs of its own", async () => {
    stub(Charge).succeeds({ id: "a", notes: [] });
    (await Charge.callOrThrow({ cents: 1 })).notes.push("mine");
    expect((await Charge.callOrThrow({ cents: 1 })).notes).toEqual([]);
  });

  test("answers for a copy with other dependencies, but not for an extension", async () => {
    stub(Charge).succeeds({ id: "a" });
    expect(await Charge.with({ gateway: "test" }).call({ cents: 1 })).toSucceed({ id: "a" });
    expect(await Charge.extend("Recharge").call({ cents: 1 })).toSucceed({ id: "real" });
  });

  test("skips the hooks", async () => {
    const Audited = service("Audited").around(() => expect.unreachable());
    stub(Audited).succeeds();
    expect(await Audited.call()).toSucceed();
  });

  test("with no answer says so", async () => {
    stub(Charge);
    await expect(idFor({ cents: 1 })).rejects.toThrow("[Charge] The stub has no answer.");
  });
});

describe("a stub by inputs", () => {
  test.for([
    ["any", { cents: 1 }, true],
    [{ exactly: { cents: 1, tags: ["a"] } }, { tags: ["a"], cents: 1, coupon: undefined }, true],
    [{ exactly: { cents: 1 } }, { cents: 2 }, false],
    [{ exactly: { cents: 1 } }, { cents: 1, coupon: "X" }, false],
    [{ including: { tags: ["a"] } }, { cents: 1, tags: ["a"] }, true],
    [{ including: { cents: 1, coupon: "X" } }, { cents: 1 }, false],
    [{ excluding: { coupon: "X" } }, { cents: 1, coupon: "Y" }, true],
    [{ excluding: { coupon: "X", cents: 2 } }, { cents: 1, coupon: "X" }, false],
    [{ excluding: ["coupon"] }, { cents: 1 }, true],
    [{ excluding: ["coupon"] }, { cents: 1, coupon: "Y" }, false],
  ])("%j given %j answers: %s", async ([pattern, inputs, answers]) => {
    stub(Charge).succeeds({ id: "earlier" });
    stub(Charge, pattern).succeeds({ id: "later" });
    expect(await idFor(inputs)).toBe(answers ? "later" : "earlier");
  });

  test("of none answers only a call with no inputs", async () => {
    const List = service("List").inputs({ page: z.int().default(1) });
    stub(List, "none").fails(declined);
    expect(await List.call()).toFail();
    await expect(List.call({ page: 1 })).rejects.toThrow(StubError);
  });

  test("never lets an unmatched call reach the real service, nor a rescue hide it", async () => {
    stub(Charge, { including: { cents: 1 } }).succeeds({ id: "a" });
    const Order = service("Order")
      .step("pay", async () => {
        await idFor({ cents: 2 });
      })
      .rescue(Error, () => ({ message: "Hidden" }));
    const error = await rejectionOf(Order.call());
    expect(error.message).toBe("[Charge] No stub matches the inputs { cents: 2 }.");
  });
});

describe("the real contract", () => {
  test.for([{ id: 1 }, { id: "a", extra: 1 }, {}])("refuses the outputs %j", (outputs) => {
    expect(() => stub(Charge).succeeds(outputs)).toThrow(OutputError);
  });

  test.for([
    ["none", "input cents: Invalid input"],
    [{ exactly: { coupon: "X" } }, "input cents: Invalid input"],
    [{ including: { cents: "1" } }, "input cents: Invalid input"],
    [{ including: { tip: 1 } }, "input tip: Not declared"],
    [{ excluding: { coupon: 1 } }, "input coupon: Invalid input"],
    [{ excluding: ["tip"] }, "input tip: Not declared"],
    [{ cents: 1 }, "Wrap { cents: 1 } in one of: exactly, including, excluding."],
  ])("refuses the inputs %j", ([pattern, message]) => {
    expect(() => stub(Charge, pattern)).toThrow(message);
  });

  test("still checks each call to a stub", async () => {
    stub(Charge).succeeds({ id: "a" });
    await expect(Charge.call({ cents: "1" })).rejects.toThrow(InputError);
  });
});

describe("stubs are undone", () => {
  let outsideATest;
  beforeAll(() => {
    try {
      stub(Charge).succeeds({ id: "a" });
    } catch (error) {
      outsideATest = error;
    }
  });

  // Whichever runs second would see the other's stubs.
  test.for(["one", "another"])("after %s test", async () => {
    expect(await idFor({ cents: 1 })).toBe("real");
    stub(Charge).succeeds({ id: "a" });
    stub(Charge).succeeds({ id: "b" });
    expect(await idFor({ cents: 1 })).toBe("b");
  });

  test("so one made outside a test is refused", () => {
    expect(outsideATest.message).toContain("inside a test");
  });
});
