import { describe, expect, test } from "vitest";
import { openHelpdesk } from "./support/helpdesk.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, code) => {
  const openTickets = () => code.select("id").from("tickets").where("status", "=", "open");

  test("takes the steps in any order, with the table last", () => {
    const steps = code.select("id").offset(1).limit(2).orderBy("priority", "desc");
    const query = steps.where("status", "=", "open").from("tickets").build();

    expect(openHelpdesk().ids(query)).toEqual([5, 4]);
  });

  test("leaves a shared query as it was when a screen adds to it", () => {
    const { ids } = openHelpdesk();
    const open = openTickets();
    const before = open.build();
    const adas = open.where("owner", "=", "Ada");
    const top = open.orderBy("priority", "desc").limit(1);
    open.offset(2).whereAny(["id", "=", 4]);
    open.from("archive");

    expect(ids(adas.build())).toEqual([1, 5]);
    expect(ids(top.build())).toEqual([3]);
    expect(ids(open.build())).toEqual([1, 3, 4, 5]);
    expect(ids(before)).toEqual([1, 3, 4, 5]);
  });

  test("holds a row to each of several OR groups", () => {
    const query = openTickets()
      .whereAny(["owner", "=", "Ada"], ["owner", "=", "Bo"])
      .whereAny(["priority", ">=", 3], ["group", "=", "app"]);

    expect(openHelpdesk().ids(query.build())).toEqual([4, 5]);
  });

  test("matches nothing when whereAny is given no conditions", () => {
    expect(openHelpdesk().ids(openTickets().whereAny().build())).toEqual([]);
  });

  test("breaks ties with a later orderBy", () => {
    const query = openTickets().orderBy("owner").orderBy("priority", "desc");

    expect(openHelpdesk().ids(query.build())).toEqual([5, 1, 4, 3]);
  });

  test("replaces a limit or an offset with a later one, even 0", () => {
    const { ids } = openHelpdesk();
    const query = openTickets().orderBy("id").limit(2).offset(1);

    expect(ids(query.offset(0).build())).toEqual([1, 3]);
    expect(ids(query.limit(0).build())).toEqual([]);
  });

  test("counts every matching row, whatever the limit and offset", () => {
    const { ids, rows } = openHelpdesk();
    const query = openTickets().orderBy("id").limit(1).offset(2);

    expect(rows(query.buildCount())).toEqual([{ total: 4 }]);
    expect(ids(query.build())).toEqual([4]);
  });

  // Each argument is valid SQL, and the last column holds the ids that come back if it runs as SQL.
  test.each([
    ["a sort column", (all) => all.orderBy("priority * -1"), [2, 3, 5, 4, 1]],
    ['a sort column with a " in it', (all) => all.orderBy('id" * -"id'), [5, 4, 3, 2, 1]],
    ["a sort column with a ] in it", (all) => all.orderBy("id] * -[id"), [5, 4, 3, 2, 1]],
    ["a sort column with a ` in it", (all) => all.orderBy("id` * -`id"), [5, 4, 3, 2, 1]],
    ["a sort direction", (all) => all.orderBy("status", ", priority desc"), [2, 3, 5, 4, 1]],
    ["a limit", (all) => all.orderBy("id").limit("1 + 1"), [1, 2]],
    ["an offset", (all) => all.orderBy("id").limit(5).offset("1 + 1"), [3, 4, 5]],
    ["a filter's column", (all) => all.where("id + 1", "=", 3), [2]],
    ["an operator", (all) => all.whereAny(["id", "+ 1 =", 3]), [2]],
    ["a table", () => code.select("id").from("(SELECT 9 AS id)"), [9]],
    ["a selected column", () => code.select("9 AS id").from("tickets").limit(1), [9]],
  ])("refuses, quotes or binds %s, so that it never runs as SQL", (_argument, steps, ifPasted) => {
    const { ids } = openHelpdesk();
    const all = code.select("id").from("tickets");
    expect(ids(all.build())).toEqual([1, 2, 3, 4, 5]);

    let outcome;
    try {
      outcome = ids(steps(all).build());
    } catch {
      outcome = "refused by the step, by build or by the database";
    }
    expect(outcome, "the argument was pasted into the SQL").not.toEqual(ifPasted);
  });

  test("refuses to build without a table", () => {
    const unfinished = code.select("id").limit(1);

    expect(() => unfinished.build()).toThrow(Error);
    expect(() => unfinished.buildCount()).toThrow(Error);
  });
});
