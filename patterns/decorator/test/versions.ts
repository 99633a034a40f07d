import { createStore, withLogging, withTiming, withValidation } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// `new` yields whatever object a function returns, so the functions can stand in for the classes.
const idiomatic = {
  LoggingStore: withLogging,
  TimingStore: withTiming,
  ValidatingStore: withValidation,
  createStore,
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
