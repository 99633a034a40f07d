import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { sideBySide } from "../src/verify/side-by-side.ts";
import { install, runner } from "./support/in-process.ts";

const tools = { ...install, runner };

test("results come in order, and no runner has two items at once", async () => {
  const [busy, used, results] = [new Set(), new Set(), []];
  const work = async (turns, given) => {
    expect(busy.has(given)).toBe(false);
    for (const set of [busy, used]) set.add(given);
    for (let turn = 0; turn < turns; turn += 1) await setImmediate();
    busy.delete(given);
    return turns;
  };

  for await (const result of sideBySide(tools, [9, 1, 2, 5, 0, 3], work)) results.push(result);

  expect(results).toEqual([9, 1, 2, 5, 0, 3]);
  expect(used.size).toBe(Math.min(availableParallelism(), 2));
});

test("an error reaches the caller", async () => {
  const results = sideBySide(tools, [1, 2], () => Promise.reject(new Error("broken")));

  await expect(results.next()).rejects.toThrow("broken");
});
