import { type Deps, sendNotice } from "./deps.ts";
import { parseEntry } from "./entry-form.ts";
import { graphqlHandler } from "./graphql.ts";
import { emptyApp, readJson } from "./http.ts";
import { noHalfTransfers } from "./no-half-transfers.ts";
import { requireToken } from "./require-token.ts";
import * as store from "./store.ts";

export function createApp(deps: Deps) {
  const { db } = deps;
  const app = emptyApp(deps);

  app.use(requireToken(db)); // Guards every route below this line.
  app.post("/graphql", graphqlHandler(deps));
  app.get("/accounts", (c) => c.json(store.listAccounts(db, c.var.userId)));

  app.post("/entries", noHalfTransfers, async (c) => {
    const { userId } = c.var;
    const stop = (status: 404 | 409 | 422, message: string) =>
      c.json({ error: { message } }, status);
    const form = parseEntry(await readJson(c));
    if (!form.ok) return stop(422, form.error.message);
    const { accountId, kind, amount, category } = form.value;

    const account = store.findAccount(db, accountId);
    // Another user's account gets the same answer as none, so ids cannot be probed.
    if (account?.userId !== userId) return stop(404, `You have no account ${accountId}.`);
    if (!store.categoryExists(db, category)) return stop(404, `There is no category ${category}.`);
    const change = kind === "income" ? amount : -amount;
    const balance = account.balance + change;
    if (balance < 0) return stop(409, `Account ${accountId} holds only ${account.balance} pence.`);

    const entryId = store.insertEntry(db, accountId, category, change);
    store.setBalance(db, accountId, balance);
    store.insertAudit(db, entryId, userId, balance);
    sendNotice(deps, { userId, accountId, balance });
    return c.json({ entryId, balance }, 201);
  });

  return app;
}
