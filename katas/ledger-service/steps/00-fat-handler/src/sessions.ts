import { createHash, randomBytes } from "node:crypto";
import * as z from "zod";
import { type Db, insert, select } from "./database.ts";

// Only the digest is stored, so a copy of the database signs nobody in.
const digest = (token: string) => createHash("sha256").update(token).digest("hex");

export function issueToken(db: Db, userId: number): string {
  const token = randomBytes(24).toString("base64url");
  insert(
    db,
    "INSERT INTO sessions VALUES (?, ?, unixepoch('now', '+1 day'))",
    digest(token),
    userId,
  );
  return token;
}

export function userIdFor(db: Db, token: string): number | undefined {
  const sql =
    "SELECT user_id AS id FROM sessions WHERE token_hash = ? AND expires_at > unixepoch()";
  return select(db, z.object({ id: z.int() }), sql, digest(token))[0]?.id;
}
