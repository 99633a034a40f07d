import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Make transactions take turns",
  reason:
    "An `await` inside a transaction lets other requests run, so they must queue for the connection.",
  hints: [
    "No logic changes. Every call of `transaction` gains an `await`, and so does every call of a function that has one.",
    "Start with `recordEntry`, then `attempt` and the helper that holds notices, then `transfer`, the job and the routes. Await the first entry before you start the second.",
    "`attempt` needs `succeed(await work())` inside its `try`, and the notices need `const value = await work(…)` before they are sent.",
  ],
  traps: [
    {
      title: "The old helper just gains an `await`",
      problem:
        "Each request passes its tests alone. Under load, a second request's savepoint opens inside the first's, and one's rollback undoes the other's work.",
      caughtBy: "a transaction does not start until the one before it has ended",
      edits: [
        {
          file: "transaction.ts",
          find: 'export { sqliteTransaction as transaction } from "@pattern-katas/service";',
          replace: `import type { Db } from "./database.ts";

export async function transaction<Value>(db: Db, work: () => Value | Promise<Value>) {
  db.exec("SAVEPOINT work");
  try {
    const value = await work();
    db.exec("RELEASE work");
    return value;
  } catch (error) {
    db.exec("ROLLBACK TO work; RELEASE work");
    throw error;
  }
}`,
        },
      ],
    },
    {
      title: "Reads skip the queue",
      problem:
        "A read changes nothing, so it seems safe. On a shared connection it sees uncommitted rows: money that has left one account and not reached the other.",
      caughtBy: "no reader sees half a transfer",
      edits: [
        {
          file: "require-token.ts",
          find: "await transaction(db, () => userIdFor(db, token))",
          replace: "userIdFor(db, token)",
        },
        {
          file: "app.ts",
          find: "await transaction(db, () => store.listAccounts(db, c.var.userId))",
          replace: "store.listAccounts(db, c.var.userId)",
        },
      ],
    },
  ],
} satisfies KataStep;
