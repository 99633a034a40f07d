import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "A transaction tries again until the connection is free",
    refusedBy: "Transactions start in the order in which they were asked for.",
    from: "solution",
    edits: [
      {
        file: "transaction.ts",
        find: `  const previous = lastInQueue.get(db) ?? Promise.resolve();
  const turn = previous.then(() => turnHeld.run(db, () => savepoint(db, work)));
  lastInQueue.set(db, Promise.allSettled([turn]));
  return turn;`,
        replace:
          "  if (!db.inTransaction) return turnHeld.run(db, () => savepoint(db, work));\n  return new Promise((resolve) => setTimeout(resolve, 1)).then(() => transaction(db, work));",
      },
      {
        file: "transaction.ts",
        find: "const lastInQueue = new WeakMap<Db, Promise<unknown>>();\n",
        replace: "",
      },
    ],
  },
] satisfies Shortcut[];
