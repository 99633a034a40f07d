import type { Call, Rule } from "@pattern-katas/lesson";
import { ADA, groceries, openLedger } from "./test/ledger.ts";

const alwaysAPromise: Call = {
  label: "`transaction`",
  async run(code) {
    const outcome = code.transaction(code.openDatabase(), () => "saved");
    return outcome !== (await outcome);
  },
};
const attemptWaits: Call = {
  label: "`attempt`",
  async run(code) {
    const result = await code.attempt(async () => "saved");
    return result.value === "saved";
  },
};
const recordEntry: Call = {
  label: "`recordEntry`",
  async run(code, { watch }) {
    const { deps } = watch(await openLedger());
    await code.recordEntry(deps, ADA, groceries);
  },
};
const transaction: Call = {
  label: "`transaction`",
  run: (code, { watch }) => code.transaction(watch(code.openDatabase()), () => {}),
};
const getAccounts: Call = {
  label: "`GET /accounts`",
  run: async (_code, { watch }) => watch(await openLedger()).get("/accounts"),
};

export default [
  {
    name: "`transaction` always returns a promise, and `attempt` awaits its work.",
    why: "A caller cannot know what to await if a function is async only some of the time.",
    evidence: [
      {
        holds: alwaysAPromise,
        otherwise: "For synchronous work, `transaction` returned no promise.",
      },
      { holds: attemptWaits, otherwise: "`attempt` did not wait for the value of async work." },
    ],
  },
  {
    name: "`recordEntry` and the queries use that same `transaction`.",
    why: "The next step makes it safe, and a synchronous copy would be left out.",
    evidence: [
      { call: recordEntry, runs: transaction },
      { call: getAccounts, runs: transaction },
    ],
  },
] satisfies Rule[];
