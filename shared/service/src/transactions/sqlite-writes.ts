// Steps use the connection directly, so the only way to learn who writes is to stand in front of it.
import { isObject } from "../is-object.ts";
import type { SqliteConnection } from "./sqlite-connection.ts";

/** Is given each write before it happens, and may throw instead of running it. */
export type OnWrite = (write: () => unknown) => unknown;

const COMMENTS_AND_QUOTES = /--.*|\/\*[^]*?(?:\*\/|$)|'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*]/g;
const WRITES = /\b(?:INSERT|UPDATE|DELETE|REPLACE\s+INTO|CREATE|DROP|ALTER)\b/i;

function isWrite(sql: unknown): boolean {
  return typeof sql === "string" && WRITES.test(sql.replaceAll(COMMENTS_AND_QUOTES, " "));
}

/** Wraps `exec` and `prepare` on this one connection. A statement prepared earlier is not seen. */
export function watchWrites(db: SqliteConnection, onWrite: OnWrite): void {
  function watchStatement(statement: unknown): unknown {
    if (statement instanceof Promise) return statement.then(watchStatement);
    // A write with RETURNING runs through the methods that read.
    for (const name of ["run", "get", "all", "iterate"]) intercept(statement, name, onWrite);
    return statement;
  }
  intercept(db, "exec", (exec, sql) => (isWrite(sql) ? onWrite(exec) : exec()));
  intercept(db, "prepare", (prepare, sql) =>
    isWrite(sql) ? watchStatement(prepare()) : prepare(),
  );
}

function intercept(
  target: unknown,
  name: string,
  around: (proceed: () => unknown, firstArgument: unknown) => unknown,
): void {
  if (!isObject(target)) return;
  const method: unknown = Reflect.get(target, name);
  if (typeof method !== "function") return;
  const value = (...args: unknown[]) => around(() => Reflect.apply(method, target, args), args[0]);
  Reflect.defineProperty(target, name, { value, writable: true, configurable: true });
}
