export { createApp } from "./app.ts";
export { openDatabase } from "./database.ts";
export type { Deps } from "./deps.ts";
export { parseEntry } from "./entry-form.ts";
export { createPasswords } from "./passwords.ts";
export { recordEntry } from "./record-entry.ts";
export { issueToken } from "./sessions.ts";
export { transaction } from "./transaction.ts";
