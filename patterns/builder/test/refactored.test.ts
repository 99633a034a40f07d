import fc from "fast-check";
import Database from "libsql";
import { expect, onTestFinished, test } from "vitest";
import { paginate, select } from "../src/refactored/index.ts";
import { openHelpdesk } from "./support/helpdesk.ts";

const tickets = select("id").from("tickets");

test("pages of any size hold each counted row once, with ties in id order", () => {
  const { ids, rows } = openHelpdesk();
  const property = fc.property(fc.integer({ min: 1, max: 6 }), (size) => {
    const pages = [1, 2, 3, 4, 5].map((page) => paginate(tickets.orderBy("owner"), page, size));

    expect(pages.flatMap((page) => ids(page.rows))).toEqual([1, 2, 5, 4, 3]);
    for (const { count } of pages) expect(rows(count)).toEqual([{ total: 5 }]);
  });
  fc.assert(property, { seed: 1, numRuns: 15 });
});

test("pages a table that has no id by the key that it is given", () => {
  const db = new Database(":memory:");
  onTestFinished(() => void db.close());
  db.exec(`
    CREATE TABLE parts (sku TEXT PRIMARY KEY, shelf);
    INSERT INTO parts VALUES ('C', 1), ('A', 2), ('B', 1);
  `);
  const pages = [1, 2].map((page) => {
    const { rows } = paginate(select("sku").from("parts").orderBy("shelf"), page, 2, "sku");
    return db.prepare(rows.sql).all(rows.params);
  });

  expect(pages).toEqual([[{ sku: "B" }, { sku: "C" }], [{ sku: "A" }]]);
});

test("no value changes the text of the SQL", () => {
  const owned = (owner) => tickets.where("owner", "=", owner).buildCount();
  const property = fc.property(fc.string(), (owner) => {
    expect(owned(owner)).toEqual({ sql: owned("Ada").sql, params: [owner] });
  });
  fc.assert(property, { seed: 1 });
});

test("a condition that the caller edits afterwards does not change the builder", () => {
  const condition = ["owner", "=", "Bo"];
  const query = tickets.whereAny(condition);
  condition[2] = "Ada";

  expect(openHelpdesk().ids(query.build())).toEqual([4]);
});

test.each([
  ["The query has no table", () => select().build()],
  ['"a b" is not a name', () => tickets.orderBy("a b").build()],
  ["Use one of: asc desc", () => tickets.orderBy("id", "up").build()],
  ["Cannot compare owner with null", () => tickets.where("owner", "=", null).build()],
  ["The limit is -1", () => tickets.limit(-1).build()],
  ["The offset is 0.5", () => tickets.offset(0.5).build()],
  ["Cannot make page 0 of size 10", () => paginate(tickets, 0, 10)],
  ["Cannot make page 1.5 of size 2", () => paginate(tickets, 1.5, 2)],
  ["Cannot make page 1 of size 0", () => paginate(tickets, 1, 0)],
])("an error names its cause: %s", (message, build) => {
  expect(build).toThrow(message);
});
