import * as finished from "../assembled/finished/src/index.ts";

/** Ada owns accounts 1 to 3, and Ben 4 and 5. */
export const OWNERS = { 1: 1, 2: 1, 3: 1, 4: 2, 5: 2 };
export const OPENING = { 1: 1000, 2: 500, 3: 0, 4: 700, 5: 300 };

export const MUTATION = `mutation ($fromAccountId: Int!, $toAccountId: Int!, $amount: Float!) {
  transfer(fromAccountId: $fromAccountId, toAccountId: $toAccountId, amount: $amount) {
    fromBalance toBalance
  }
}`;

/** The finished ledger in memory, unless it is given another step's code or a file. */
export function openLedger(ledger = finished, file = ":memory:") {
  const db = ledger.openDatabase(file);
  db.exec("INSERT INTO users VALUES (1, 'ada@example.com', ''), (2, 'ben@example.com', '')");
  const addAccount = db.prepare("INSERT INTO accounts VALUES (?, ?, 'Account', ?)");
  for (const [id, owner] of Object.entries(OWNERS)) addAccount.run(Number(id), owner, OPENING[id]);

  const [notices, errors] = [[], []];
  const deps = {
    db,
    passwords: ledger.createPasswords(2),
    notify: (notice) => notices.push(notice),
    reportError: (error) => errors.push(error),
  };
  const app = ledger.createApp(deps);
  const tokens = { 1: ledger.issueToken(db, 1), 2: ledger.issueToken(db, 2) };
  const rows = (sql) => db.prepare(sql).all();

  /** A GET, or a POST if there is a body. Text is sent as it is. */
  async function send(path, body, token = tokens[1]) {
    const response = await app.request(path, {
      method: body === undefined ? "GET" : "POST",
      headers: token ? { Authorization: `Bearer ${token}` } : {},
      body: typeof body === "object" ? JSON.stringify(body) : body,
    });
    return { status: response.status, body: await response.json() };
  }

  const tables = ["accounts", "entries", "audit", "jobs", "sessions"];
  const snapshot = () =>
    Object.fromEntries(tables.map((table) => [table, rows(`SELECT * FROM ${table}`)]));
  const runJobs = () => ledger.runJobs(deps);
  return { app, db, deps, tokens, notices, errors, rows, send, snapshot, runJobs };
}
