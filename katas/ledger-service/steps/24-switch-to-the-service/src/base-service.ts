import { type Result as ServiceResult, service } from "@pattern-katas/service";
import type { Deps } from "./deps.ts";
import { failureType } from "./failure-type.ts";
import { fail, type Result, succeed } from "./result.ts";
import { transaction } from "./transaction.ts";

export const baseService = service("Ledger").dependencies<Deps>();

export const inTransaction = {
  wrap: (run: () => Promise<void>, { deps }: { deps: Deps }) => transaction(deps.db, run),
};

/** To the library a failure's type is any string. The table of statuses needs one of ours. */
export function narrow<Value>(result: ServiceResult<Value>): Result<Value> {
  if (result.ok) return succeed(result.value);
  return fail(failureType.parse(result.error.type), result.error.message);
}
