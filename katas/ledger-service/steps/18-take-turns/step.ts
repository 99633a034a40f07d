import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Make transactions take turns",
  reason:
    "An `await` inside a transaction lets other requests run, so they must queue for the connection.",
  hints: [
    "A queue of promises needs no array. Each newcomer only has to know the promise of the one before it.",
    "Rename your function to `savepoint`, and write a new `transaction` that calls it. Keep the last promise for each connection in a `WeakMap`, and start the work in its `then`. Run the work inside `storage.run`, so that an inner call can skip the queue.",
    "`if (storage.getStore() === db) return savepoint(db, work); const turn = (last.get(db) ?? Promise.resolve()).then(() => storage.run(db, () => savepoint(db, work))); last.set(db, Promise.allSettled([turn])); return turn;`",
  ],
  traps: [
    {
      title: "Any open transaction counts as the outer one",
      problem:
        "`db.inTransaction` is also true while another request's transaction waits. The newcomer runs inside that one, and is rolled back with it.",
      caughtBy: "one request's rollback does not undo another's transfer",
      edits: [
        { file: "transaction.ts", find: "turnHeld.getStore() === db", replace: "db.inTransaction" },
      ],
    },
    {
      title: "The queue keeps a rejection",
      problem:
        "The next transaction waits on a rejected promise, so its work never runs. After one failure, every request fails with that same error.",
      caughtBy: "a transaction that fails does not fail the one that waits for it",
      edits: [{ file: "transaction.ts", find: "Promise.allSettled([turn])", replace: "turn" }],
    },
    {
      title: "Reads skip the queue",
      problem:
        "A read changes nothing, so it seems safe. On a shared connection it sees uncommitted rows: money that has left one account and not reached the other.",
      caughtBy: "no reader sees half a transfer",
      edits: [
        {
          file: "require-token.ts",
          find: "await query(db, userIdFor, token)",
          replace: "userIdFor(db, token)",
        },
        {
          file: "app.ts",
          find: "await query(db, store.listAccounts, c.var.userId)",
          replace: "store.listAccounts(db, c.var.userId)",
        },
      ],
    },
  ],
} satisfies KataStep;
