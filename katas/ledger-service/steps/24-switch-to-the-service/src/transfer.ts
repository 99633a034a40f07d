import { attempt, orThrow } from "./attempt.ts";
import type { Deps } from "./deps.ts";
import { recordEntry } from "./record-entry.ts";
import { transaction } from "./transaction.ts";
import { parseTransfer } from "./transfer-form.ts";

export async function transfer(deps: Deps, userId: number, input: unknown) {
  const form = parseTransfer(input);
  if (!form.ok) return form;

  const { fromAccountId, toAccountId, amount } = form.value;
  const expense = { accountId: fromAccountId, kind: "expense", amount, category: "transfer" };
  const income = { ...expense, accountId: toAccountId, kind: "income" };
  const move = async () => ({
    fromBalance: orThrow(await recordEntry(deps, userId, expense)).balance,
    toBalance: orThrow(await recordEntry(deps, userId, income)).balance,
  });
  return attempt(() => transaction(deps.db, move));
}
