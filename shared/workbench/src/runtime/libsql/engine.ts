import initialise, { type Sqlite3Static } from "@sqlite.org/sqlite-wasm";

export let sqlite: Sqlite3Static;

export async function prepare(): Promise<void> {
  // It warns that it cannot reach the browser's storage, which is as it should be.
  Reflect.set(globalThis, "sqlite3ApiConfig", { warn() {} });
  sqlite = await initialise();
}

/** Runs `work`, and reports what SQLite refuses in the form that libsql's JavaScript expects. */
export function refusing<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof sqlite.SQLite3Error)) throw error;
    const rawCode = error.resultCode;
    const code = sqlite.capi.sqlite3_js_rc_str(rawCode);
    const message = error.message.replace(/^.*?sqlite3 result code \d+: /, "");
    throw Object.assign(new Error(message), { libsqlError: true, code, rawCode });
  }
}

/** For the functions of SQLite that the package has, and that its types leave out. */
export function callUntyped(name: string, ...args: unknown[]): unknown {
  const call: unknown = Reflect.get(sqlite.capi, name);
  if (typeof call !== "function") throw new Error(`This build of SQLite has no ${name}.`);
  return Reflect.apply(call, undefined, args);
}
