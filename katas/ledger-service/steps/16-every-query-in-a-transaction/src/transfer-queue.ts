import type { Deps } from "./deps.ts";
import { findJob, insertJob } from "./job-store.ts";
import { query } from "./query.ts";
import { fail, succeed } from "./result.ts";
import { parseTransfer } from "./transfer-form.ts";

export async function queueTransfer({ db }: Deps, userId: number, input: unknown) {
  const form = parseTransfer(input);
  if (!form.ok) return form;
  const jobId = await query(db, insertJob, userId, JSON.stringify(form.value));
  return succeed({ jobId });
}

export async function jobStatus({ db }: Deps, userId: number, jobId: number) {
  const job = await query(db, findJob, userId, jobId);
  return job ? succeed(job) : fail("job_not_found", `You have no job ${jobId}.`);
}
