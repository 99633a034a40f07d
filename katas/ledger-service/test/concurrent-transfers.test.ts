import fc from "fast-check";
import { expect, test } from "vitest";
import { MUTATION, OPENING, openLedger, OWNERS } from "./ledger.ts";

const TOTALS = { 1: 1500, 2: 1000 };

// Mostly within one user's accounts. The last two pairs fail on the second entry.
const pairs = [
  [1, 2],
  [1, 3],
  [2, 1],
  [2, 3],
  [3, 1],
  [4, 5],
  [5, 4],
  [1, 4],
  [4, 99],
];
const batches = fc.array(
  fc.record({
    door: fc.constantFrom("rest", "graphql", "job"),
    pair: fc.constantFrom(...pairs),
    amount: fc.integer({ min: 1, max: 600 }),
    delay: fc.nat(150),
  }),
  { minLength: 3, maxLength: 6 },
);

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

async function afterTicks(count) {
  for (let tick = 0; tick < count; tick += 1) await Promise.resolve();
}

/**
 * Makes write number `failAt` throw, and counts the writes. A commit that has something to save is
 * one too. `isLate` lets a statement take effect before it throws.
 */
function injectFailure(db, failAt, isLate) {
  const state = { writes: 0, isDirty: false };
  const fault = new Error("disk full");
  const [prepare, exec] = [db.prepare.bind(db), db.exec.bind(db)];
  db.prepare = (sql) => {
    const statement = prepare(sql);
    const run = statement.run.bind(statement);
    statement.run = (...values) => {
      state.isDirty = true;
      if (++state.writes !== failAt) return run(...values);
      if (isLate) run(...values);
      throw fault;
    };
    return statement;
  };
  db.exec = (sql) => {
    if (sql.startsWith("BEGIN")) state.isDirty = false;
    if (state.isDirty && /^(COMMIT|RELEASE)/.test(sql) && ++state.writes === failAt) throw fault;
    return exec(sql);
  };
  return { state, fault };
}

/** Sends one transfer through its door, and resolves to a way to ask whether it was made. */
async function sendTransfer({ send, tokens, runJobs }, { door, pair, amount, delay }) {
  const [fromAccountId, toAccountId] = pair;
  const input = { fromAccountId, toAccountId, amount };
  const token = tokens[OWNERS[fromAccountId]];
  await afterTicks(delay);

  if (door === "rest") {
    const { status } = await send("/transfers", input, token);
    return async () => status === 201;
  }
  if (door === "graphql") {
    const { body } = await send("/graphql", { query: MUTATION, variables: input }, token);
    return async () => Boolean(body.data.transfer);
  }
  const { status, body } = await send("/transfer-jobs", input, token);
  await runJobs();
  return async () =>
    status === 202 &&
    (await send(`/transfer-jobs/${body.jobId}`, undefined, token)).body.status === "done";
}

/** Adds up the sender's accounts at about the time of their transfer. */
async function readTotal({ send, tokens }, { door, pair, delay }) {
  const token = tokens[OWNERS[pair[0]]];
  await afterTicks(delay * 2);
  const accounts =
    door === "rest"
      ? (await send("/accounts", undefined, token)).body
      : (await send("/graphql", { query: "{ accounts { balance } }" }, token)).body.data.accounts;
  return sum(accounts.map(({ balance }) => balance));
}

/** Runs a batch with one write failing, checks the books, and returns what happened. */
async function runBatch(batch, failAt, isLate) {
  const ledger = openLedger();
  const { state, fault } = injectFailure(ledger.db, failAt, isLate);

  const sent = Promise.all(batch.map((transfer) => sendTransfer(ledger, transfer)));
  const seen = await Promise.all(batch.map((transfer) => readTotal(ledger, transfer)));
  const wasMade = await Promise.all((await sent).map((ask) => ask()));
  const made = batch.filter((_transfer, index) => wasMade[index]);

  expect(seen, "the totals that readers saw").toEqual(
    batch.map(({ pair }) => TOTALS[OWNERS[pair[0]]]),
  );
  expect(ledger.errors).toEqual(failAt > 0 ? [fault] : []);
  expect(ledger.db.inTransaction).toBe(false);
  expectSoundBooks(ledger, made);
  ledger.db.close();
  return { writes: state.writes, made: made.length };
}

function expectSoundBooks({ snapshot, notices }, made) {
  const { accounts, entries, audit } = snapshot();
  expect(sum(accounts.map(({ balance }) => balance)), "the total").toBe(2500);

  // The entries are adjacent pairs: one for each transfer that was reported as made, and no others.
  const legs = entries.map(({ account_id, change }) => `${account_id} ${change}`);
  const booked = legs.flatMap((leg, index) => (index % 2 ? [] : `${leg}, ${legs[index + 1]}`));
  const reported = made.map(
    ({ pair: [from, to], amount }) => `${from} ${-amount}, ${to} ${amount}`,
  );
  expect(booked.toSorted()).toEqual(reported.toSorted());

  // Replaying the entries gives every audit row, every notice and the final balances.
  const balances = { ...OPENING };
  const replayed = entries.map(({ id, account_id: accountId, change }) => {
    balances[accountId] += change;
    return { id, userId: OWNERS[accountId], accountId, balance: balances[accountId] };
  });
  expect(audit.map((row) => [row.entry_id, row.user_id, row.balance_after])).toEqual(
    replayed.map(({ id, userId, balance }) => [id, userId, balance]),
  );
  const told = (list) => list.map(({ accountId, balance }) => `${accountId} ${balance}`).toSorted();
  expect(told(notices)).toEqual(told(replayed));
  expect(accounts.map(({ balance }) => balance)).toEqual(Object.values(balances));
}

test("concurrent transfers stay whole, audited and balanced, whichever write fails", async () => {
  const tally = { failures: 0, made: 0 };
  const property = fc.asyncProperty(batches, fc.boolean(), async (batch, isLate) => {
    const { writes, made } = await runBatch(batch, 0, isLate);
    for (let failAt = 1; failAt <= writes; failAt += 1) await runBatch(batch, failAt, isLate);
    tally.failures += writes;
    tally.made += made;
  });

  await fc.assert(property, { seed: 6, numRuns: 8 });

  // The property would hold of a ledger that refused everything.
  expect(tally.made).toBeGreaterThan(20);
  expect(tally.failures).toBeGreaterThan(200);
}, 180_000);
