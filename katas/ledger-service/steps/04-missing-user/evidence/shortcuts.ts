import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "A user with no accounts is taken to be missing",
    refusedBy: "A user who has no accounts is still a user.",
    from: "solution",
    edits: [
      {
        file: "book.ts",
        find: "!store.userExists(db, userId)",
        replace: "store.listAccounts(db, userId).length === 0",
      },
    ],
  },
] satisfies Shortcut[];
