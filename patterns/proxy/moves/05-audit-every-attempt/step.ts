import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Audit every attempt",
  reason: "One line in the check gives the regulator a record of every caller.",
  passes: [
    "audits allowed and refused calls alike",
    "moves no money when the audit entry cannot be written",
    "audits the three existing functions too",
  ],
  finished: ["src/bank.ts"],
  hints: [
    "Which function already sees every attempt, and knows whether it is allowed?",
    "Add `audit` to the `Bank` type. Call it in the check, which needs the arguments and must now be awaited.",
    "`await bank.audit({ user, accountId, method, args, allowed });` goes before `if (!allowed) throw …`.",
  ],
} satisfies Move;
