import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The service is added, and the loop never uses it",
    refusedBy:
      "`runJobs` calls `RunJob`, which makes the transfer through `transfer` or `Transfer`.",
    edits: [
      { file: "index.ts", find: "export { runJobs }", replace: "export { RunJob, runJobs }" },
      {
        file: "run-jobs.ts",
        append: `
import { baseService, inTransaction } from "./base-service.ts";
import { id } from "./entry-form.ts";

export const RunJob = baseService
  .extend("RunJob")
  .inputs({ jobId: id })
  .stage(inTransaction, (stage) => stage.step("run", ({ inputs, deps }) => runJob(deps, inputs.jobId)));
`,
      },
    ],
  },
] satisfies Shortcut[];
