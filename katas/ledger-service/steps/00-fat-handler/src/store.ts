import * as z from "zod";
import { type Db, insert, select } from "./database.ts";

const account = z.object({ id: z.int(), name: z.string(), balance: z.int() });
const ownedAccount = z.object({ userId: z.int(), balance: z.int() });
const credentials = z.object({ id: z.int(), passwordHash: z.string() });

export function userExists(db: Db, id: number): boolean {
  return select(db, z.unknown(), "SELECT 1 FROM users WHERE id = ?", id).length > 0;
}

export function findCredentials(db: Db, email: string) {
  const sql = "SELECT id, password_hash AS passwordHash FROM users WHERE email = ?";
  return select(db, credentials, sql, email)[0];
}

export function listAccounts(db: Db, userId: number) {
  const sql = "SELECT id, name, balance FROM accounts WHERE user_id = ? ORDER BY id";
  return select(db, account, sql, userId);
}

export function findAccount(db: Db, id: number) {
  const sql = "SELECT user_id AS userId, balance FROM accounts WHERE id = ?";
  return select(db, ownedAccount, sql, id)[0];
}

export function setBalance(db: Db, accountId: number, balance: number): void {
  db.prepare("UPDATE accounts SET balance = ? WHERE id = ?").run(balance, accountId);
}

export function categoryExists(db: Db, name: string): boolean {
  return select(db, z.unknown(), "SELECT 1 FROM categories WHERE name = ?", name).length > 0;
}

export function insertEntry(db: Db, accountId: number, category: string, change: number): number {
  const sql = "INSERT INTO entries (account_id, category, change) VALUES (?, ?, ?)";
  return insert(db, sql, accountId, category, change);
}

export function insertAudit(db: Db, entryId: number, userId: number, balance: number): void {
  const sql = "INSERT INTO audit (entry_id, user_id, balance_after) VALUES (?, ?, ?)";
  insert(db, sql, entryId, userId, balance);
}
