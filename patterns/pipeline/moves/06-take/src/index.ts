export { type Entry, errorReport, parseLines } from "./log.ts";
export { pipe } from "./pipe.ts";
export { filter, map, type Step, take } from "./steps.ts";
