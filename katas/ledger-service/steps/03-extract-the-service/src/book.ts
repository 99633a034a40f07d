import type { Db } from "./database.ts";
import type { Entry } from "./entry-form.ts";
import { fail, type Result, succeed } from "./result.ts";
import * as store from "./store.ts";

export interface Booked {
  readonly entryId: number;
  readonly balance: number;
}

/** The ledger's rules, and the three writes that make an entry. */
export function book(db: Db, userId: number, entry: Entry): Result<Booked> {
  const { accountId, kind, amount, category } = entry;
  const account = store.findAccount(db, accountId);
  // Another user's account gets the same answer as none, so ids cannot be probed.
  if (account?.userId !== userId) {
    return fail("account_not_found", `You have no account ${accountId}.`);
  }
  if (!store.categoryExists(db, category)) {
    return fail("category_not_found", `There is no category ${category}.`);
  }
  const change = kind === "income" ? amount : -amount;
  const balance = account.balance + change;
  if (balance < 0) {
    return fail("insufficient_funds", `Account ${accountId} holds only ${account.balance} pence.`);
  }

  const entryId = store.insertEntry(db, accountId, category, change);
  store.setBalance(db, accountId, balance);
  store.insertAudit(db, entryId, userId, balance);
  return succeed({ entryId, balance });
}
