import type { Deps } from "./deps.ts";
import { graphqlHandler } from "./graphql.ts";
import { emptyApp, readJson } from "./http.ts";
import { noHalfTransfers } from "./no-half-transfers.ts";
import { query } from "./query.ts";
import { recordEntry } from "./record-entry.ts";
import { requireToken } from "./require-token.ts";
import { respond } from "./respond.ts";
import { signIn } from "./sign-in.ts";
import * as store from "./store.ts";
import { jobStatus, queueTransfer } from "./transfer-queue.ts";
import { transfer } from "./transfer.ts";

export function createApp(deps: Deps) {
  const { db } = deps;
  const app = emptyApp(deps);

  app.post("/sessions", async (c) => respond(c, signIn(deps, await readJson(c)), 201));

  app.use(requireToken(db)); // Guards every route below this line.
  app.post("/graphql", graphqlHandler(deps));
  app.get("/accounts", async (c) => c.json(await query(db, store.listAccounts, c.var.userId)));

  app.post("/entries", noHalfTransfers, async (c) =>
    respond(c, recordEntry(deps, c.var.userId, await readJson(c)), 201),
  );
  app.post("/transfers", async (c) =>
    respond(c, transfer(deps, c.var.userId, await readJson(c)), 201),
  );
  app.post("/transfer-jobs", async (c) =>
    respond(c, queueTransfer(deps, c.var.userId, await readJson(c)), 202),
  );
  app.get("/transfer-jobs/:id{[0-9]+}", (c) =>
    respond(c, jobStatus(deps, c.var.userId, Number(c.req.param("id")))),
  );

  return app;
}
