import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Run the transfer as a job",
  reason:
    "Failures and exceptions are treated differently here: one is an answer, and the other is worth a retry.",
  hints: [
    "The job is to the transfer what the transfer is to an entry: an outer transaction. What did the transfer have to do about that?",
    "For each of `queuedJobIds`, open a transaction with the notices held. In it, call `claimJob`, then `transfer`, then `failJob` if it failed. The `try` goes outside all of that.",
    "`try { holdNotices(deps, (held) => transaction(deps.db, () => runJob(held, id))); } catch (error) { deps.reportError(error); }`",
  ],
  traps: [
    {
      title: "The job forgets to hold the notices",
      problem:
        "The transfer holds them until its own transaction ends, but that is no longer the outermost. Every new caller has to remember this.",
      caughtBy: "a job's notices wait for the job's own commit",
      edits: [{ file: "run-jobs.ts", find: "runJob(held, jobId)", replace: "runJob(deps, jobId)" }],
    },
  ],
} satisfies KataStep;
