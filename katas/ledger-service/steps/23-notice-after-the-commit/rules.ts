import type { Call, Rule } from "@pattern-katas/lesson";
import { ADA, groceries, openLedger } from "./test/ledger.ts";

const survivesItsNotice: Call = {
  label: "`RecordEntry`",
  async run(code) {
    const notify = () => Promise.reject(new Error("The mail server is down."));
    const { deps, errors } = await openLedger({ notify });
    const outcome = code.RecordEntry.with(deps).call({ ...groceries, userId: ADA });
    const [{ status }] = await Promise.allSettled([outcome]);
    await new Promise((resolve) => setImmediate(resolve));
    return status === "fulfilled" && errors.length === 1;
  },
};

export default [
  {
    name: "A notice that fails is reported, and the entry still succeeds.",
    why: "`sendNotice` does that. A client that is told of an error would send the entry again.",
    evidence: [
      {
        holds: survivesItsNotice,
        otherwise: "When `notify` rejected, `RecordEntry` threw or reported nothing.",
      },
    ],
  },
] satisfies Rule[];
