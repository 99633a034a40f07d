import { CurrentDrawing } from "../src/idiomatic/current-drawing.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version replaces the drawing only. The history takes any subject.
const idiomatic = { Drawing: CurrentDrawing, History: refactored.History };

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
