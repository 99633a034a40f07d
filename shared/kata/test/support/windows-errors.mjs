// Loaded with `--import`, this makes calls to `node:fs` fail as they do on Windows.
// FAULTS is a list of [function, a pattern for any argument, error code, how many times].
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

for (const [name, pattern, code, times = Infinity] of JSON.parse(process.env.FAULTS ?? "[]")) {
  const original = fs[name];
  let left = times;
  fs[name] = (...args) => {
    const path = args.find((arg) => typeof arg === "string" && new RegExp(pattern).test(arg));
    if (path === undefined || left-- <= 0) return original(...args);
    throw Object.assign(new Error(`${code}: ${name} '${path}'`), { code });
  };
}
syncBuiltinESMExports();
