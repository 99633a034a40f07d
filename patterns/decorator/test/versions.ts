import { withLogging, withTiming, withValidation } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// `new` yields whatever object a function returns, so the functions can stand in for the classes.
const idiomatic = {
  LoggingStore: withLogging,
  TimingStore: withTiming,
  ValidatingStore: withValidation,
  createStore(bucket, { validate, log, timer } = {}) {
    let store = new refactored.BucketStore(bucket);
    if (timer) store = withTiming(store, timer);
    if (log) store = withLogging(store, log);
    return validate ? withValidation(store) : store;
  },
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
