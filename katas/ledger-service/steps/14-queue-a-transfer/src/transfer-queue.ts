import type { Deps } from "./deps.ts";
import { findJob, insertJob } from "./job-store.ts";
import { fail, succeed } from "./result.ts";
import { parseTransfer } from "./transfer-form.ts";

export function queueTransfer({ db }: Deps, userId: number, input: unknown) {
  const form = parseTransfer(input);
  if (!form.ok) return form;
  return succeed({ jobId: insertJob(db, userId, JSON.stringify(form.value)) });
}

export function jobStatus({ db }: Deps, userId: number, jobId: number) {
  const job = findJob(db, userId, jobId);
  return job ? succeed(job) : fail("job_not_found", `You have no job ${jobId}.`);
}
