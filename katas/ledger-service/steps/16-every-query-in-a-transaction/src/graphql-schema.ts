import { buildSchema, GraphQLError } from "graphql";
import type { Deps } from "./deps.ts";
import { query } from "./query.ts";
import type { Result } from "./result.ts";
import { listAccounts } from "./store.ts";
import { transfer } from "./transfer.ts";

// Pence are Floats, because GraphQL's Int has only 32 bits.
export const schema = buildSchema(`
  type Account { id: Int!, name: String!, balance: Float! }
  type Query { accounts: [Account!]! }
  type Balances { fromBalance: Float!, toBalance: Float! }
  type Mutation { transfer(fromAccountId: Int!, toAccountId: Int!, amount: Float!): Balances }
`);

export function resolvers(deps: Deps, userId: number) {
  return {
    accounts: () => query(deps.db, listAccounts, userId),
    transfer: (input: unknown) => toField(transfer(deps, userId, input)),
  };
}

/** What `respond` is to a route, this is to a resolver. */
async function toField<Value>(outcome: Result<Value> | Promise<Result<Value>>) {
  const result = await outcome;
  if (result.ok) return result.value;
  const { type, message } = result.error;
  throw new GraphQLError(message, { extensions: { type } });
}
