import type { ListBuilder } from "./list-builder.ts";

/** Director: knows which steps make a work queue, and not what they produce. */
export function workQueue(builder: ListBuilder, owner: string): void {
  builder.addFilter(["status", "=", "open"]);
  builder.addFilter(["owner", "=", owner]);
  builder.addSort("priority", "desc");
  builder.setLimit(10);
}
