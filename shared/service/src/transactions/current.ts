// A nested service is not told that it runs inside its caller's transaction. It finds out here,
// through the async context, which follows one chain of calls and outlives the transaction.
import { AsyncLocalStorage } from "node:async_hooks";
import type { Transaction } from "./transaction.ts";

/** Where some code runs: in which transaction, and inside which steps. */
export interface Place {
  readonly transaction: Transaction;
  readonly outer: Place | undefined;
}

const places = new AsyncLocalStorage<Place | undefined>();

export function currentPlace(): Place | undefined {
  return places.getStore();
}

/** The nearest transaction around this code that has not committed. It may have rolled back. */
export function currentTransaction(): Transaction | undefined {
  return places.getStore()?.transaction.on();
}

export function runAt<T>(place: Place, work: () => T): T {
  return places.run(place, work);
}

/** Runs `work` as if no transaction were open around it. For a job that a shared queue starts. */
export function outsideTransaction<T>(work: () => T): T {
  return places.run(undefined, work);
}

/**
 * The one way in for a call, a transaction or a query. Work joins the nearest open transaction,
 * waits for one that is ending, is refused after a rollback, and stands alone after the last commit.
 */
export function join<T>(work: (transaction: Transaction | undefined) => Promise<T>): Promise<T> {
  const transaction = currentTransaction();
  if (!transaction) return work(undefined);
  try {
    transaction.assertAlive();
  } catch (refusal) {
    return Promise.reject(refusal);
  }
  if (transaction.state === "ending") return transaction.ended.then(() => join(work));
  return transaction.hold(work(transaction));
}

/** Runs a step, and records it on the nearest level that has a database. */
export async function asStep(step: () => unknown): Promise<unknown> {
  const transaction = currentTransaction();
  const level = transaction && [...transaction.levels()].find(({ database }) => database);
  if (!level) return step();
  const place = { transaction, outer: currentPlace() };
  level.steps.started++;
  level.steps.running.add(place);
  try {
    return await runAt(place, step);
  } finally {
    level.steps.running.delete(place);
  }
}
