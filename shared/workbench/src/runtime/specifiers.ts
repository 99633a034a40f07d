/** The folder that the code and the type checker believe themselves to be in. */
export const ROOT = "/kata";

/** The modules of Node that can also be imported without `node:`. */
const NODE_MODULES = `assert async_hooks buffer child_process cluster console constants crypto dgram
  diagnostics_channel dns domain events fs http http2 https inspector module net os path perf_hooks
  process punycode querystring readline repl stream string_decoder timers tls trace_events tty url
  util v8 vm wasi worker_threads zlib`.split(/\s+/);

/** One spelling for each module: "fs/promises" is "node:fs/promises". */
export function fullName(specifier: string): string {
  return NODE_MODULES.includes(packageOf(specifier)) ? `node:${specifier}` : specifier;
}

/** Without the subpath: "hono/cookie" is in "hono". */
export function packageOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}
