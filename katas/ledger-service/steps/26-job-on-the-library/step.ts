import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Declare the job on the service library",
  reason:
    "The helper that held notices can be deleted. Services nest three deep, and none knows how deep it is.",
  remove: ["src/hold-notices.ts"],
  hints: [
    "Here a failed transfer must not roll the stage back. Why not?",
    "The code that ran one job becomes the body of one step, unchanged. It looks at the transfer's result, so the job's own row is committed either way.",
    '`baseService.extend("RunJob").inputs({ jobId: id }).stage(inTransaction, (stage) => stage.step("run", async ({ inputs, deps }) => { … }))`, and the loop awaits `RunJob.with(deps).callOrThrow({ jobId })`.',
  ],
  traps: [
    {
      title: "The job passes the failure on",
      problem:
        "That rolls back the job's own row too. It is queued again, and a transfer that can never work is tried for ever.",
      caughtBy: "a job whose transfer fails records why, and moves no money",
      edits: [
        { file: "run-jobs.ts", find: "{ jobId }, deps }", replace: "{ jobId }, deps, fail }" },
        {
          file: "run-jobs.ts",
          find: "if (!result.ok) failJob(deps.db, jobId, result.error);",
          replace:
            "if (result.ok) return;\n      failJob(deps.db, jobId, result.error);\n      fail(result.error);",
        },
      ],
    },
  ],
} satisfies KataStep;
