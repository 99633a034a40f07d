import { book, type Booked } from "./book.ts";
import { type Deps, sendNotice } from "./deps.ts";
import { parseEntry } from "./entry-form.ts";
import type { Result } from "./result.ts";

/** Service object: one business operation, whoever asks for it. */
export function recordEntry(deps: Deps, userId: number, input: unknown): Result<Booked> {
  const form = parseEntry(input);
  if (!form.ok) return form;

  const { accountId } = form.value;
  const result = book(deps.db, userId, form.value);
  if (result.ok) sendNotice(deps, { userId, accountId, balance: result.value.balance });
  return result;
}
