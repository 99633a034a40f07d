import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The transfer is silenced, and the job writes the notices again",
    refusedBy: "The job sends the notices that the entries made, and writes none of its own.",
    from: "solution",
    edits: [
      {
        file: "run-jobs.ts",
        find: 'import { holdNotices } from "./hold-notices.ts";',
        replace: 'import { sendNotice } from "./deps.ts";',
      },
      {
        file: "run-jobs.ts",
        find: "holdNotices(deps, (held) => transaction(deps.db, () => runJob(held, jobId)));",
        replace: `const made = transaction(deps.db, () => runJob({ ...deps, notify: () => {} }, jobId));
      if (made) {
        const { userId } = made;
        sendNotice(deps, { userId, accountId: made.fromAccountId, balance: made.fromBalance });
        sendNotice(deps, { userId, accountId: made.toAccountId, balance: made.toBalance });
      }`,
      },
      {
        file: "run-jobs.ts",
        find: "jobId, result.error);",
        replace:
          "jobId, result.error);\n  return result.ok && { ...job, ...JSON.parse(job.payload), ...result.value };",
      },
    ],
  },
] satisfies Shortcut[];
