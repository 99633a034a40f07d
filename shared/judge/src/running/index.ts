// What every runner must do alike, so that a verdict does not depend on where the code ran.
export { guardImport } from "./import-guard.ts";
export { field, readThrown, text } from "./thrown.ts";
export { learnerTsconfig, testTimeouts } from "./settings.ts";
