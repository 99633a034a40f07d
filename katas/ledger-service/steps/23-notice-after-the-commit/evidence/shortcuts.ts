import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The notice goes straight to `notify`",
    refusedBy: "A notice that fails is reported, and the entry still succeeds.",
    from: "solution",
    edits: [
      {
        file: "record-entry.ts",
        find: "    sendNotice(deps, { userId, accountId, balance }),",
        replace: "    deps.notify({ userId, accountId, balance }),",
      },
    ],
  },
] satisfies Shortcut[];
