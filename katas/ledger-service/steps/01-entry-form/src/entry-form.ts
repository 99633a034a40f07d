import * as z from "zod";
import { mustBe, parseForm } from "./form.ts";

export const id = z.int(mustBe("a whole number from 1")).min(1);
export const pence = z
  .int(mustBe("a whole number of pence from 1 to 1000000000"))
  .min(1)
  .max(1_000_000_000);

/** Form object: all that can be said about an entry without asking the database. */
export const entryForm = z.object({
  accountId: id,
  kind: z.enum(["income", "expense"], mustBe("income or expense")),
  amount: pence,
  category: z.string(mustBe("text")),
});
export type Entry = z.output<typeof entryForm>;

export const parseEntry = (input: unknown) => parseForm(entryForm, input);
