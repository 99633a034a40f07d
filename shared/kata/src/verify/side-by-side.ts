import { availableParallelism } from "node:os";
import type { Runner } from "@pattern-katas/judge";
import type { Tools } from "../context.ts";
import { NodeRunner } from "../runner/runner.ts";

/** A runner holds a few hundred megabytes, and is not worth starting for one or two lessons. */
const MOST_RUNNERS = 4;
const FEWEST_ITEMS_EACH = 3;

/** Shares the items among a runner for each core, and yields the results in the items' order. */
export async function* sideBySide<Item, Result>(
  tools: Tools,
  items: readonly Item[],
  work: (item: Item, runner: Runner) => Promise<Result>,
): AsyncGenerator<Result> {
  const count = Math.min(availableParallelism(), MOST_RUNNERS, items.length / FEWEST_ITEMS_EACH);
  const extras = Array.from({ length: count - 1 }, () => new NodeRunner(tools));
  const waiting: ((runner: Runner) => void)[] = [];
  const release = (runner: Runner) => waiting.shift()?.(runner);

  const results = items.map(async (item) => {
    const runner = await new Promise<Runner>((resolve) => waiting.push(resolve));
    return work(item, runner).finally(() => release(runner));
  });
  // An error is thrown when its turn comes, and is not unhandled until then.
  void Promise.allSettled(results);
  for (const runner of [tools.runner, ...extras]) release(runner);
  try {
    for (const result of results) yield await result;
  } finally {
    waiting.length = 0;
    for (const runner of extras) runner.close();
  }
}
