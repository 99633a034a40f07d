export { type Failure, plural } from "./failure.ts";
export { endsLesson, judge, type Verdict } from "./judge.ts";
export { printedByTest } from "./printed.ts";
export type { Runner } from "./runner.ts";
export { isJudged, type Source, sourceOf } from "./source.ts";
export { headlineOf, overrulingOf, stepLabel, verdictJson } from "./wording.ts";
