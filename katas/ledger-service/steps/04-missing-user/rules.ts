import type { Call, Rule } from "@pattern-katas/lesson";
import { groceries, openLedger } from "./test/ledger.ts";

const userWithNoAccounts: Call = {
  label: "`recordEntry`",
  async run(code) {
    const { db, deps } = await openLedger();
    db.exec("INSERT INTO users VALUES (500, 'cleo@example.com', '')");
    const result = await code.recordEntry(deps, 500, groceries);
    return result.error?.type === "account_not_found";
  },
};
const deletedUser: Call = {
  label: "`POST /entries`",
  async run() {
    const { db, post } = await openLedger();
    db.exec("PRAGMA foreign_keys = OFF; DELETE FROM users");
    return (await post("/entries", groceries)).status === 404;
  },
};

export default [
  {
    name: "A user who has no accounts is still a user.",
    why: "Only the table of users can say who exists.",
    evidence: [
      {
        holds: userWithNoAccounts,
        otherwise:
          'For a new user with no accounts, `recordEntry` does not fail with "account_not_found".',
      },
    ],
  },
  {
    name: '`"user_not_found"` has its status, like every other type.',
    why: "A type with no status of its own reaches the client as the wrong answer.",
    evidence: [
      {
        holds: deletedUser,
        otherwise: "`POST /entries` does not answer 404 for a user who has been deleted.",
      },
    ],
  },
] satisfies Rule[];
