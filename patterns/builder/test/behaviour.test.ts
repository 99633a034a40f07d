import { describe, expect, test } from "vitest";
import { openHelpdesk } from "./support/helpdesk.ts";
import { everyVersion } from "./versions.ts";

const open = ["status", "=", "open"];
const ada = ["owner", "=", "Ada"];

describe.each(everyVersion)("%s: behaviour", (_version, { selectQuery }) => {
  const ids = (...args) => openHelpdesk().ids(selectQuery("tickets", ["id"], ...args));

  test("selects every row and column when given only a table", () => {
    const rows = openHelpdesk().rows(selectQuery("tickets"));

    expect(rows).toHaveLength(5);
    expect(rows[0]).toEqual({ id: 1, status: "open", owner: "Ada", priority: 1, group: "web" });
  });

  test("selects the named columns, even one whose name is an SQL keyword", () => {
    const query = selectQuery("tickets", ["owner", "group"], [["id", "=", 4]]);

    expect(openHelpdesk().rows(query)).toEqual([{ owner: "Bo", group: "app" }]);
  });

  test.each([
    ["=", [5]],
    ["<>", [1, 2, 3, 4]],
    ["<", [1, 4]],
    ["<=", [1, 4, 5]],
    [">", [2, 3]],
    [">=", [2, 3, 5]],
  ])("compares with %s", (operator, expected) => {
    expect(ids([["priority", operator, 3]])).toEqual(expected);
  });

  test("keeps only the rows that meet every condition", () => {
    expect(ids([open, ada])).toEqual([1, 5]);
  });

  test("keeps an OR from escaping the other conditions", () => {
    expect(ids([open], [ada, ["priority", ">=", 4]])).toEqual([1, 3, 5]);
  });

  test("binds a value, and never writes it into the SQL", () => {
    const query = selectQuery("tickets", ["id"], [["owner", "=", "O'Neil"]]);

    expect(query.sql).not.toContain("Neil");
    expect(openHelpdesk().ids(query)).toEqual([3]);
  });

  test("sorts upwards unless told otherwise", () => {
    expect(ids([], [], "priority")).toEqual([1, 4, 5, 3, 2]);
    expect(ids([], [], "priority", "desc")).toEqual([2, 3, 5, 4, 1]);
  });

  test("skips the offset, with or without a limit", () => {
    expect(ids([open], [], "id", "asc", 2, 1)).toEqual([3, 4]);
    expect(ids([], [], "id", "asc", undefined, 3)).toEqual([4, 5]);
  });

  test("returns no rows for a limit of 0", () => {
    expect(ids([], [], "id", "asc", 0)).toEqual([]);
  });

  test("lets the database refuse a misspelt column", () => {
    expect(() => ids([["staus", "=", "open"]])).toThrow(/no such column/);
  });

  test.each([
    ["a table that is not a plain name", ["tickets]"]],
    ["a column that is not a plain name", ["tickets", ["id, owner"]]],
    ["a filter on something that is not a plain name", ["tickets", [], [["1 OR id", "=", 1]]]],
    ["an unknown operator", ["tickets", [], [["id", "= 1 OR id =", 1]]]],
    ["a value that is neither text nor a finite number", ["tickets", [], [["id", "=", NaN]]]],
    ["a sort on something that is not a plain name", ["tickets", [], [], [], "random()"]],
    ["an unknown direction", ["tickets", [], [], [], "id", "up"]],
    ["a negative limit", ["tickets", [], [], [], "id", "asc", -1]],
    ["a fractional offset", ["tickets", [], [], [], "id", "asc", 1, 0.5]],
  ])("refuses %s", (_fault, args) => {
    expect(() => selectQuery(...args)).toThrow(Error);
  });
});
