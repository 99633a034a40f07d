import { expect, test } from "vitest";
import { CaptionBuilder, SqlBuilder, workQueue } from "../src/classic/index.ts";
import { openHelpdesk } from "./support/helpdesk.ts";

test("one director makes both a query and the caption that describes it", () => {
  const sql = new SqlBuilder();
  const words = new CaptionBuilder();
  workQueue(sql, "Ada");
  workQueue(words, "Ada");

  expect(openHelpdesk().ids(sql.query())).toEqual([5, 1]);
  expect(words.caption()).toBe(
    'Up to 10 tickets where status is "open" and owner is "Ada", highest priority first.',
  );
});

test("both builders keep every sort, and only the last limit", () => {
  const sql = new SqlBuilder();
  const words = new CaptionBuilder();
  for (const builder of [sql, words]) {
    builder.setLimit(3);
    builder.addSort("owner", "asc");
    builder.addSort("priority", "desc");
    builder.setLimit(1);
  }

  expect(openHelpdesk().ids(sql.query())).toEqual([2]);
  expect(words.caption()).toBe("Up to 1 ticket, lowest owner first, then highest priority first.");
});

test.each([
  ["<>", "is not"],
  ["<", "is below"],
  ["<=", "is at most"],
  [">", "is above"],
  [">=", "is at least"],
])("a caption reads %s as '%s'", (operator, phrase) => {
  const words = new CaptionBuilder();
  words.addFilter(["priority", operator, 3]);

  expect(words.caption()).toBe(`Tickets where priority ${phrase} 3.`);
});

test("a value stays one quoted value on one line of the caption", () => {
  const words = new CaptionBuilder();
  words.addFilter(["owner", "=", 'Bo"\nand']);

  expect(words.caption()).toBe('Tickets where owner is "Bo\\"\\nand".');
});
