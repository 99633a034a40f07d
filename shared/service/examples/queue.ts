import { outsideTransaction } from "@pattern-katas/service";

/** Runs jobs one at a time, each outside the transaction of whoever happens to start it. */
export function createQueue() {
  let last: Promise<unknown> = Promise.resolve();
  return <T>(job: () => Promise<T>): Promise<T> => {
    const turn = last.then(() => outsideTransaction(job));
    last = turn.catch(() => {});
    return turn;
  };
}
