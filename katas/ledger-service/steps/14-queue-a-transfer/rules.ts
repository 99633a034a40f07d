import type { Call, Rule } from "@pattern-katas/lesson";
import { openLedger, toSavings } from "./test/ledger.ts";

const postJob: Call = {
  label: "`POST /transfer-jobs`",
  run: async (_code, { watch }) => watch(await openLedger()).post("/transfer-jobs", toSavings),
};
const parseTransfer: Call = {
  label: "`parseTransfer`",
  run: (code) => code.parseTransfer(toSavings),
};
const storesParsed: Call = {
  label: "`POST /transfer-jobs`",
  async run() {
    const { post, rows } = await openLedger();
    await post("/transfer-jobs", { ...toSavings, note: "not a field" });
    return !rows("SELECT payload FROM jobs").join().includes("not a field");
  },
};
const queuesTooMuch: Call = {
  label: "`POST /transfer-jobs`",
  async run() {
    const { post } = await openLedger();
    return (await post("/transfer-jobs", { ...toSavings, amount: 10_001 })).status === 202;
  },
};

export default [
  {
    name: "`POST /transfer-jobs` calls `parseTransfer`, and stores only what that returns.",
    why: "The job should hold checked fields, and not whatever a client sent.",
    evidence: [
      { call: postJob, runs: parseTransfer },
      { holds: storesParsed, otherwise: "The stored job has a field that the form drops." },
    ],
  },
  {
    name: "Queueing a transfer does not look at the money.",
    why: "The balance may be different when the job runs.",
    evidence: [
      {
        holds: queuesTooMuch,
        otherwise: "A transfer of more than the account holds today was not queued.",
      },
    ],
  },
] satisfies Rule[];
