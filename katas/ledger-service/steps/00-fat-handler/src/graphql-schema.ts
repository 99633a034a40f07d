import { buildSchema } from "graphql";
import type { Deps } from "./deps.ts";
import { listAccounts } from "./store.ts";

// Pence are Floats, because GraphQL's Int has only 32 bits.
export const schema = buildSchema(`
  type Account { id: Int!, name: String!, balance: Float! }
  type Query { accounts: [Account!]! }
`);

export function resolvers(deps: Deps, userId: number) {
  return {
    accounts: () => listAccounts(deps.db, userId),
  };
}
