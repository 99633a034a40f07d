import { isPresent, rule, service } from "@pattern-katas/service";
import { z } from "zod";

const packsOf = (size: number) =>
  rule<number>(
    "whole packs",
    (count) => count % size === 0,
    (count) => `${count} is not a whole number of packs of ${size}`,
  );

export const Quote = service("Quote")
  .inputs(
    {
      bottle_count: z.int().min(0).check(packsOf(6)),
      coupon: z.string().optional(),
      currency: z.enum(["EUR", "GBP"]).default("EUR"),
    },
    { as: { bottle_count: "bottles" } },
  )
  .internals({ goods: z.int(), discount: z.int().default(0) })
  .outputs({ cents: z.int().min(0) })
  .step("skip an empty basket", ({ inputs, succeed }) => {
    if (inputs.bottles === 0) succeed({ cents: 0 });
  })
  .step("price", ({ inputs }) => ({ goods: inputs.bottles * 200 }))
  .step("discount", { when: ({ inputs }) => isPresent(inputs.coupon) }, ({ internals }) => ({
    discount: internals.goods / 10,
  }))
  .step("add postage", ({ internals }) => ({ cents: internals.goods - internals.discount + 500 }));
