import { service } from "@pattern-katas/service";
import type { Deps } from "./deps.ts";
import { transaction } from "./transaction.ts";

export const baseService = service("Ledger").dependencies<Deps>();

export const inTransaction = {
  wrap: (run: () => Promise<void>, { deps }: { deps: Deps }) => transaction(deps.db, run),
};
