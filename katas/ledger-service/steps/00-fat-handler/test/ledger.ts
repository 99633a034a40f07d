import { createApp, createPasswords, issueToken, openDatabase } from "../src/index.ts";

export const [ADA, BEN] = [1, 2];
export const [CURRENT, SAVINGS, BENS] = [1, 2, 3];

/** The books as every test finds them: CURRENT, SAVINGS and BENS, in pence. */
export const UNTOUCHED = { balances: [10_000, 500, 7000], entries: [], audit: [] };

export const groceries = {
  accountId: CURRENT,
  kind: "expense",
  amount: 2500,
  category: "groceries",
};
export const toSavings = { fromAccountId: CURRENT, toAccountId: SAVINGS, amount: 2500 };

/** A new ledger in memory. Requests carry Ada's token unless they are given another, or null. */
export async function openLedger(overrides = {}) {
  const db = openDatabase();
  db.exec(`
    INSERT INTO users VALUES (1, 'ada@example.com', ''), (2, 'ben@example.com', '');
    INSERT INTO accounts VALUES (1, 1, 'Current', 10000), (2, 1, 'Savings', 500), (3, 2, 'Bills', 7000);
  `);
  const [notices, early, errors] = [[], [], []];
  const deps = {
    db,
    passwords: createPasswords(2),
    notify: (notice) => (db.inTransaction ? early : notices).push(notice),
    reportError: (error) => errors.push(error),
    ...overrides,
  };
  const app = createApp(deps);
  const adasToken = await Promise.resolve(issueToken(db, ADA));
  const rows = (sql) => db.prepare(sql).raw().all();

  async function send(method, path, body, token = adasToken) {
    const headers = token ? { Authorization: `Bearer ${token}` } : {};
    const response = await app.request(path, { method, headers, body });
    return { status: response.status, body: await response.json() };
  }

  return {
    db,
    deps,
    rows,
    send,
    /** Notices sent once the data was committed. */
    notices,
    /** Notices sent while a transaction was still open. */
    early,
    errors,
    get: (path, token) => send("GET", path, undefined, token),
    post: (path, body, token) => send("POST", path, JSON.stringify(body), token),
    books: () => ({
      balances: rows("SELECT balance FROM accounts ORDER BY id").flat(),
      entries: rows("SELECT account_id, category, change FROM entries ORDER BY id"),
      audit: rows("SELECT entry_id, user_id, balance_after FROM audit ORDER BY entry_id"),
    }),
    /** Makes a write throw, as in `breakOn("INSERT ON audit")`, until `mend` is called. */
    breakOn: (write) =>
      db.exec(`CREATE TRIGGER fault BEFORE ${write} BEGIN SELECT RAISE(ABORT, 'disk full'); END`),
    mend: () => db.exec("DROP TRIGGER fault"),
  };
}
