import fc from "fast-check";
import { test } from "vitest";
import { noEditIsLost } from "../support/no-edit-is-lost.ts";

test("after any run of commands and edits, every edit can still be got back", () => {
  fc.assert(noEditIsLost(), { seed: 20_261_220, numRuns: 12 });
});
