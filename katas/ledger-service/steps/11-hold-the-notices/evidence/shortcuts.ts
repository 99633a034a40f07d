import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The entries are silenced, and the transfer writes their notices again",
    refusedBy: "`transfer` still calls `recordEntry`, and sends the notices that those calls made.",
    edits: [
      { file: "transfer.ts", append: 'import { sendNotice } from "./deps.ts";\n' },
      {
        file: "transfer.ts",
        find: "  return attempt(() => transaction(deps.db, () => move(deps)));",
        replace: `  const result = attempt(() => transaction(deps.db, () => move({ ...deps, notify: () => {} })));
  if (result.ok) {
    sendNotice(deps, { userId, accountId: fromAccountId, balance: result.value.fromBalance });
    sendNotice(deps, { userId, accountId: toAccountId, balance: result.value.toBalance });
  }
  return result;`,
      },
    ],
  },
] satisfies Shortcut[];
