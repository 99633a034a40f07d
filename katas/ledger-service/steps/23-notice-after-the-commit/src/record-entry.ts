import * as z from "zod";
import { baseService, inTransaction } from "./base-service.ts";
import { book } from "./book.ts";
import { type Deps, sendNotice } from "./deps.ts";
import { entryForm, id, parseEntry } from "./entry-form.ts";
import { transaction } from "./transaction.ts";

/** Service object: one business operation, whoever asks for it. */
export const RecordEntry = baseService
  .extend("RecordEntry")
  .inputs({ userId: z.int(), ...entryForm.shape })
  .outputs({ entryId: id, balance: z.int() })
  .stage(inTransaction, (stage) =>
    stage.step("book", ({ inputs, deps, fail }) => {
      const result = book(deps.db, inputs.userId, inputs);
      return result.ok ? result.value : fail(result.error);
    }),
  )
  .afterCommit("notify", ({ inputs: { userId, accountId }, outputs: { balance }, deps }) =>
    sendNotice(deps, { userId, accountId, balance }),
  );

export async function recordEntry(deps: Deps, userId: number, input: unknown) {
  const form = parseEntry(input);
  if (!form.ok) return form;

  const { accountId } = form.value;
  const result = await transaction(deps.db, () => book(deps.db, userId, form.value));
  if (result.ok) sendNotice(deps, { userId, accountId, balance: result.value.balance });
  return result;
}
