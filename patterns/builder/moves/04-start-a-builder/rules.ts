import type { Call, Rule } from "@pattern-katas/lesson";

const twoTables: Call = {
  label: "`select`",
  run(code) {
    const tickets = code.select("id").from("tickets");
    tickets.from("archive");
    return tickets.build().sql === code.selectQuery("tickets", ["id"]).sql;
  },
};

export default [
  {
    name: "`select` starts a query, and `from` leaves the query that it was called on as it was.",
    why: "Screens can share a query only if none of them can change it.",
    evidence: [
      { exports: "select" },
      {
        holds: twoTables,
        otherwise:
          "After a second `from`, the first builder did not give the SQL that `selectQuery` gives for its table.",
      },
    ],
  },
] satisfies Rule[];
