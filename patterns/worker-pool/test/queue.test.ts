import { expect, test } from "vitest";
import { Queue } from "../src/refactored/queue.ts";

test("keeps the order of items that arrive while others are leaving", () => {
  const queue = new Queue();
  queue.push("a");
  queue.push("b");
  const first = queue.shift();
  queue.push("c");

  expect([first, queue.shift(), queue.shift(), queue.shift()]).toEqual(["a", "b", "c", undefined]);
});
