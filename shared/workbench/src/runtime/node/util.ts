// The `util` package, with what it lacks or has outgrown taken from newer copies of Node's code.
import { isDeepStrictEqual } from "assert/build/internal/util/comparisons.js";
import {
  format,
  formatWithOptions,
  inspect,
  stripVTControlCharacters,
} from "node-inspect-extracted";
import util from "util/util.js";

const custom = Symbol.for("nodejs.util.promisify.custom");

/** The package's own knows a custom version only by a symbol that no other module can name. */
function promisify(original: (...args: never[]) => void): unknown {
  const own: unknown = Reflect.get(original, custom);
  return own ?? util.promisify(original);
}

export default {
  ...util,
  format,
  formatWithOptions,
  inspect,
  isDeepStrictEqual,
  promisify: Object.assign(promisify, { custom }),
  stripVTControlCharacters,
  TextDecoder,
  TextEncoder,
};
