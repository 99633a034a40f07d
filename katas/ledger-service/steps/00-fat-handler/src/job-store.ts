import * as z from "zod";
import { type Db, insert, select } from "./database.ts";
import type { Failure } from "./result.ts";

const work = z.object({ userId: z.int(), payload: z.string() });
const progress = z
  .object({ status: z.string(), type: z.string().nullable(), message: z.string().nullable() })
  .transform(({ status, ...error }) => (status === "failed" ? { status, error } : { status }));

export function insertJob(db: Db, userId: number, payload: string): number {
  return insert(db, "INSERT INTO jobs (user_id, payload) VALUES (?, ?)", userId, payload);
}

/** How far the job has got, if it is this user's. */
export function findJob(db: Db, userId: number, id: number) {
  const sql = `SELECT status, error_type AS type, error_message AS message FROM jobs
    WHERE id = ? AND user_id = ?`;
  return select(db, progress, sql, id, userId)[0];
}

export function queuedJobIds(db: Db): number[] {
  const sql = "SELECT id FROM jobs WHERE status = 'queued' ORDER BY id";
  return select(db, z.object({ id: z.int() }), sql).map(({ id }) => id);
}

/** Marks a queued job as done and returns its work. Returns nothing if it has been taken. */
export function claimJob(db: Db, id: number) {
  const claim = db.prepare("UPDATE jobs SET status = 'done' WHERE id = ? AND status = 'queued'");
  if (claim.run(id).changes === 0) return undefined;
  return select(db, work, "SELECT user_id AS userId, payload FROM jobs WHERE id = ?", id)[0];
}

export function failJob(db: Db, id: number, { type, message }: Failure): void {
  const sql = "UPDATE jobs SET status = 'failed', error_type = ?, error_message = ? WHERE id = ?";
  db.prepare(sql).run(type, message, id);
}
