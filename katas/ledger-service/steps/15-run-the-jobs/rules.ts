import type { Call, Rule } from "@pattern-katas/lesson";
import { ADA, openLedger, toSavings } from "./test/ledger.ts";

const runJobs: Call = {
  label: "`runJobs`",
  async run(code, { watch }) {
    const { deps, post } = await openLedger();
    await post("/transfer-jobs", toSavings);
    await code.runJobs(watch(deps));
  },
};
const transfer: Call = {
  label: "`transfer`",
  async run(code, { watch }) {
    const { deps } = watch(await openLedger());
    await code.transfer(deps, ADA, toSavings);
  },
};
const transaction: Call = {
  label: "`transaction`",
  run: (code, { watch }) => code.transaction(watch(code.openDatabase()), () => {}),
};

export default [
  {
    name: "`runJobs` calls `transfer`, inside a `transaction`.",
    why: "A job is one more caller of the transfer, and needs none of its rules.",
    evidence: [
      { call: runJobs, runs: transfer },
      { call: runJobs, runs: transaction },
    ],
  },
  {
    name: "The job sends the notices that the entries made, and writes none of its own.",
    why: "Its own would go wrong as soon as an entry's notice changes.",
    evidence: [
      {
        written: /(sendNotice\([\w.]+, |notify\()\{(?!\.\.\.)/,
        what: "a notice being put together",
        atMost: 1,
      },
    ],
  },
] satisfies Rule[];
