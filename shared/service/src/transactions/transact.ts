import { afterCommit } from "./after-commit.ts";
import { currentPlace, join, runAt } from "./current.ts";
import { timedOut } from "./refusals.ts";
import { type Database, Transaction } from "./transaction.ts";
import { inTurn, lineCleared } from "./turns.ts";

export interface TransactionOptions {
  /** Milliseconds after which a transaction that is still open is rolled back, or `Infinity`. */
  readonly timeout?: number | undefined;
}

export const DEFAULT_TIMEOUT = 30_000;
/** `setTimeout` fires at once when it is given more than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

export function checkTimeout(timeout: number): number {
  if (timeout > 0) return timeout;
  throw new RangeError(
    `A timeout is a number of milliseconds above 0, or Infinity: got ${timeout}.`,
  );
}

/** Runs `work` in a transaction or a savepoint, and then sees to its after-commit work. */
export function transact<T>(
  database: Database,
  work: () => T | PromiseLike<T>,
  { timeout }: TransactionOptions = {},
): Promise<T> {
  return join(async (parent) => {
    if (timeout !== undefined) checkTimeout(timeout);
    const transaction = new Transaction(parent, database, timeout);
    const value = await carryOut(transaction, work);
    await afterCommit(transaction.work.splice(0));
    return value;
  });
}

/** Takes one level from its beginning to its end. One with no database is left for its stage to end. */
export async function carryOut<T>(
  transaction: Transaction,
  work: () => T | PromiseLike<T>,
): Promise<T> {
  const { parent, host, database, timeout } = transaction;
  const place = { transaction, outer: parent && currentPlace() };

  async function body(): Promise<T> {
    const expire = () => transaction.abort(timedOut(timeout));
    const timer = timeout > LONGEST_TIMER ? undefined : setTimeout(expire, timeout);
    try {
      return await transaction.perform(() => runAt(place, work));
    } finally {
      clearTimeout(timer);
      // After an abort, the savepoints inside are still rolling back.
      await lineCleared(transaction);
    }
  }

  async function run(): Promise<T> {
    try {
      transaction.assertAlive();
      if (!database) return await body();
      const value = await database.transact(transaction, body);
      transaction.end("committed");
      return value;
    } catch (error) {
      transaction.end("rolled back", error);
      throw error;
    }
  }

  // Savepoints are a stack, so two in one transaction cannot be open side by side.
  return host ? inTurn(host, run) : run();
}

/** For when a savepoint turns out to be gone: the transaction that held it has gone too. */
export function doomHosts({ host }: Transaction, reason: Error): void {
  for (let level = host; level; level = level.host) level.doom(reason);
}
