import type { Call, Rule } from "@pattern-katas/lesson";

const inOrder: Call = {
  label: "`transaction`",
  async run(code) {
    const db = code.openDatabase();
    const started: string[] = [];
    const ask = (name: string) =>
      code.transaction(db, async () => {
        started.push(name);
        await new Promise((resolve) => setImmediate(resolve));
      });
    await Promise.all([ask("first").then(() => ask("third")), ask("second")]);
    return started.join() === "first,second,third";
  },
};

export default [
  {
    name: "Transactions start in the order in which they were asked for.",
    why: "If each one just tries again later, a busy server can keep a request waiting for ever.",
    evidence: [
      {
        holds: inOrder,
        otherwise: "A later transaction started before one that was already waiting.",
      },
    ],
  },
] satisfies Rule[];
