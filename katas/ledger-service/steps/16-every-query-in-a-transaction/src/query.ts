import type { Db } from "./database.ts";
import { transaction } from "./transaction.ts";

/** Runs one query in a transaction of its own. It is async, so a transaction is free to wait. */
export async function query<Values extends unknown[], Found>(
  db: Db,
  run: (db: Db, ...values: Values) => Found,
  ...values: Values
): Promise<Found> {
  return transaction(db, () => run(db, ...values));
}
