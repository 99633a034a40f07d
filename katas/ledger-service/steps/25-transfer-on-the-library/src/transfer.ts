import * as z from "zod";
import { baseService, inTransaction, narrow } from "./base-service.ts";
import type { Deps } from "./deps.ts";
import { RecordEntry } from "./record-entry.ts";
import { parseTransfer, transferForm } from "./transfer-form.ts";

export const Transfer = baseService
  .extend("Transfer")
  .inputs({ userId: z.int(), ...transferForm.shape })
  .outputs({ fromBalance: z.int(), toBalance: z.int() })
  // A form's shape holds its fields, but not the rule that the two accounts differ.
  .step("check", ({ inputs, fail }) => {
    const form = parseTransfer(inputs);
    if (!form.ok) fail(form.error);
  })
  .stage(inTransaction, (stage) =>
    stage.step("move", async ({ inputs: { userId, fromAccountId, toAccountId, amount }, deps }) => {
      const both = { userId, amount, category: "transfer" };
      const expense = { ...both, accountId: fromAccountId, kind: "expense" } as const;
      const income = { ...both, accountId: toAccountId, kind: "income" } as const;
      const from = await RecordEntry.with(deps).callOrThrow(expense);
      const to = await RecordEntry.with(deps).callOrThrow(income);
      return { fromBalance: from.balance, toBalance: to.balance };
    }),
  );

export async function transfer(deps: Deps, userId: number, input: unknown) {
  const form = parseTransfer(input);
  if (!form.ok) return form;
  return narrow(await Transfer.with(deps).call({ ...form.value, userId }));
}
