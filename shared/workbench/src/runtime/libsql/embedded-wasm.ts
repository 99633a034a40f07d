// SQLite's loader insists on fetching its binary, and the worker has no network. The build gives it
// this `fetch`, and puts the binary in the script.
import wasm from "@sqlite.org/sqlite-wasm/sqlite3.wasm";

export async function fetch(): Promise<Response> {
  return new Response(wasm, { headers: { "content-type": "application/wasm" } });
}
