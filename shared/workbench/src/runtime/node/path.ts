// The `path-browserify` package, which is an old copy of Node's, with today's words for a mistake.
import { inspect } from "node-inspect-extracted";
import original from "path-browserify/index.js";

function describe(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value === "object") return `an instance of ${value.constructor?.name ?? "Object"}`;
  return `type ${typeof value} (${inspect(value)})`;
}

/** The package's message holds all of the value as JSON, which a test may match by accident. */
function reworded(work: (...args: never[]) => unknown) {
  return (...args: unknown[]): unknown => {
    try {
      return Reflect.apply(work, original, args);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      const received = describe(args.find((arg) => typeof arg !== "string"));
      const message = `The "path" argument must be of type string. Received ${received}`;
      throw Object.assign(new TypeError(message), { code: "ERR_INVALID_ARG_TYPE" });
    }
  };
}

const path = {
  sep: "/",
  delimiter: ":",
  format: original.format,
  basename: reworded(original.basename),
  dirname: reworded(original.dirname),
  extname: reworded(original.extname),
  isAbsolute: reworded(original.isAbsolute),
  join: reworded(original.join),
  normalize: reworded(original.normalize),
  parse: reworded(original.parse),
  relative: reworded(original.relative),
  resolve: reworded(original.resolve),
};

export default Object.assign(path, { posix: path });
