// What a loaded lesson is, with no way to load one: this entry point needs neither Node nor a disk.
export { type Lesson, type Step, startOf, stepAt } from "./lesson.ts";
export { hasLitterIn, isLitter } from "./litter.ts";
export { type Files, under, within } from "./paths.ts";
export { type Call, callsIn, type Evidence, type Rule, type Tools } from "./rule.ts";
export { DONE_LIST, doneListOf, stepFiles } from "./folder-files.ts";
export { doneIn, placeIn } from "./place.ts";
