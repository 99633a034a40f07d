// Gives a worker the globals that Node has.
import { Buffer } from "./buffer.ts";
import { consoleMethods } from "./console.ts";
import { process } from "./process.ts";
import { KnownProxy } from "./proxy.ts";
import { StreamingRequest } from "./request.ts";
import * as timers from "./timers.ts";
import { randomUUID } from "./uuid.ts";

Object.assign(globalThis, { ...timers, Buffer, process, global: globalThis, Proxy: KnownProxy });
Object.assign(console, consoleMethods);
// A browser gives this only to pages that came over HTTPS.
Object.assign(crypto, { randomUUID });
if (!Reflect.has(Request.prototype, "body")) globalThis.Request = StreamingRequest;
// vitest keeps this many, so that a matcher's own frames do not push the test's line out.
Error.stackTraceLimit = 100;

for (const name of ["dispose", "asyncDispose"]) {
  if (!(name in Symbol)) Reflect.set(Symbol, name, Symbol.for(`nodejs.${name}`));
}
