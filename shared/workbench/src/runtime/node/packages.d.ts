// These packages are copies of Node's modules for browsers, and have no types of their own.

declare module "events/events.js" {
  import EventEmitter from "node:events";
  export default EventEmitter;
}

declare module "util/util.js" {
  import util from "node:util";
  export default util;
}

declare module "assert/build/assert.js" {
  import assert from "node:assert";
  export default assert;
}

declare module "assert/build/internal/util/comparisons.js" {
  export function isDeepStrictEqual(a: unknown, b: unknown): boolean;
}

declare module "path-browserify/index.js" {
  const path: Record<keyof typeof import("node:path").posix, (...args: never[]) => unknown>;
  export default path;
}
