import * as z from "zod";
import { id, pence } from "./entry-form.ts";
import { parseForm } from "./form.ts";

export const transferForm = z
  .object({ fromAccountId: id, toAccountId: id, amount: pence })
  .refine(({ fromAccountId, toAccountId }) => fromAccountId !== toAccountId, {
    path: ["toAccountId"],
    error: "must differ from fromAccountId",
  });

export const parseTransfer = (input: unknown) => parseForm(transferForm, input);
