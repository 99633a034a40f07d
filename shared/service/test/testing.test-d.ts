import { expect, test } from "vitest";
import { z } from "zod";
import { service } from "../src/index.ts";
import { stub } from "../src/testing/index.ts";

const Charge = service("Charge")
  .inputs({ cents: z.int(), coupon: z.string().optional() })
  .internals({ fee: z.int() })
  .outputs({ receipt: z.object({ id: z.string(), at: z.date() }) });
const receipt = { id: "a", at: new Date() };

test("attribute matchers know the names", () => {
  expect(Charge).toHaveInput("cents", { types: ["number"], required: true });
  expect(Charge).not.toHaveInternal("fee", { optional: true });
  expect(Charge).toHaveOutput("receipt", { schema: { id: {}, at: { types: ["date"] } } });
  // @ts-expect-error that is an internal, not an input
  expect(Charge).toHaveInput("fee");
  // @ts-expect-error no such type
  expect(Charge).toHaveInput("cents", { types: ["integer"] });
  // @ts-expect-error the subject is no service
  expect(receipt).toHaveOutput("id");
});

test("result matchers know the outputs", async () => {
  const result = await Charge.call({ cents: 1 });
  expect(result).toSucceed({ receipt: { id: "a" } });
  await expect(Charge.call({ cents: 1 })).resolves.toSucceed({ receipt });
  expect(result).not.toFail({ type: "declined" });
  // @ts-expect-error a nested output has the wrong type
  expect(result).toSucceed({ receipt: { id: 1 } });
  // @ts-expect-error no such output
  expect(result).not.toSucceed({ fee: 1 });
  // @ts-expect-error a failure has no such part
  expect(result).toFail({ code: 51 });
});

stub(Charge, { exactly: { cents: 1 } })
  .fails({ message: "No" })
  .succeeds({ receipt });
stub(Charge, { excluding: ["coupon"] });
stub(service("Ping"), "none").succeeds();
// @ts-expect-error the outputs are missing
stub(Charge).succeeds();
// @ts-expect-error an output has the wrong type
stub(Charge).succeeds({ receipt: "a" });
// @ts-expect-error exact inputs lack a required one
stub(Charge, { exactly: { coupon: "X" } });
// @ts-expect-error an input has the wrong type
stub(Charge, { including: { cents: "1" } });
// @ts-expect-error no such input
stub(Charge, { excluding: ["tip"] });
