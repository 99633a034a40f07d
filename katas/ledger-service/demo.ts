import { setTimeout } from "node:timers/promises";
import { serve } from "@hono/node-server";
import * as ledger from "./assembled/finished/src/index.ts";

const HOST = "127.0.0.1";
const PORT = process.env["PORT"] || "3000";
if (!/^\d+$/.test(PORT) || Number(PORT) > 65_535) {
  stop(`PORT must be a whole number from 0 to 65535, not "${PORT}".`);
}

const deps: ledger.Deps = {
  db: ledger.openDatabase(),
  passwords: ledger.createPasswords(),
  notify: ({ userId, accountId, balance }) =>
    console.log(`Notice to user ${userId}: account ${accountId} now holds ${balance} pence.`),
  reportError: (error) => console.error(error),
};

// Nothing else is using the connection yet, so these need not wait for a turn.
const addUser = deps.db.prepare("INSERT INTO users VALUES (?, ?, ?)");
addUser.run(1, "ada@example.com", await deps.passwords.hash("correct horse"));
addUser.run(2, "ben@example.com", await deps.passwords.hash("battery staple"));
deps.db.exec(`INSERT INTO accounts
  VALUES (1, 1, 'Current', 100000), (2, 1, 'Savings', 0), (3, 2, 'Bills', 50000)`);
const token = ledger.issueToken(deps.db, 1);

const options = { fetch: ledger.createApp(deps).fetch, hostname: HOST, port: Number(PORT) };
serve(options, ({ port }) => {
  void runJobsForEver();
  console.log(requestsToTry(`http://${HOST}:${port}`));
}).on("error", (error: NodeJS.ErrnoException) => {
  const cause = error.code === "EADDRINUSE" ? "is taken" : `cannot be used (${error.message})`;
  stop(`Port ${PORT} ${cause}. Set PORT to another, or to 0 for any free port.`);
});

/** Not `setInterval`: behind a long queue, that would start more and more runs of the same jobs. */
async function runJobsForEver() {
  for (;;) {
    await ledger.runJobs(deps).catch(deps.reportError);
    await setTimeout(250);
  }
}

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

function requestsToTry(url: string): string {
  const curl = (path: string) => `curl -w ' %{http_code}\\n' ${url}${path}`;
  const get = (path: string) => `${curl(path)} -H "$AUTH"`;
  const json = (body: object) =>
    `\\\n  -H 'Content-Type: application/json' \\\n  -d '${JSON.stringify(body)}'`;
  const post = (path: string, body: object) => `${get(path)} ${json(body)}`;
  const toSavings = { fromAccountId: 1, toAccountId: 2, amount: 2500 };
  const query =
    "mutation { transfer(fromAccountId: 1, toAccountId: 2, amount: 2500) { toBalance } }";

  return `The ledger is listening on ${url}. Its data is in memory. Ctrl+C stops it.
Ada has accounts 1 and 2, and Ben has account 3. Amounts are pence. Try these in another terminal.

# Sign in. Or skip that, and use this token of Ada's.
${curl("/sessions")} ${json({ email: "ada@example.com", password: "correct horse" })}
AUTH='Authorization: Bearer ${token}'

# Record an expense.
${post("/entries", { accountId: 1, kind: "expense", amount: 1999, category: "groceries" })}

# Make one transfer through REST, one through GraphQL and one as a job.
${post("/transfers", toSavings)}
${post("/graphql", { query })}
${post("/transfer-jobs", toSavings)}
sleep 1; ${get("/transfer-jobs/1")}

# These are refused: half a penny, an account that is not hers, and no token.
${post("/transfers", { ...toSavings, amount: 0.5 })}
${post("/transfers", { ...toSavings, toAccountId: 3 })}
${curl("/accounts")}

# See the balances.
${get("/accounts")}
`;
}
