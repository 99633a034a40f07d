import { InputError, service } from "@pattern-katas/service";
import { z } from "zod";
import { Quote } from "./quote.ts";

export class CardDeclined extends Error {}

export const Checkout = service("Checkout")
  .dependencies<{ charge: (cents: number) => Promise<string> }>()
  .dependencies({ stock: 120 })
  .inputs({ bottles: z.int().multipleOf(6) })
  .outputs({ receipt: z.string() })
  .rescue(InputError, ({ message, problems }) => ({ type: "invalid", message, meta: { problems } }))
  .rescue(CardDeclined, () => ({ type: "declined", message: "The bank declined the card" }))
  .step("check stock", ({ inputs, deps, failInput }) => {
    if (inputs.bottles > deps.stock) failInput("bottles", { message: "We have too few" });
  })
  .step("charge", async ({ inputs, deps }) => {
    const { cents } = await Quote.callOrThrow({ bottle_count: inputs.bottles });
    return { receipt: await deps.charge(cents) };
  });
