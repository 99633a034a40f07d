import * as unions from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// A union has no methods: `andThen` is a function, and in place of `match` a caller reads `ok`.
const withMethods = (union) => ({
  union,
  match: (on) => (union.ok ? on.success(union.value) : on.failure(union.error)),
  andThen: (step) => withMethods(unions.andThen(union, (value) => step(value).union)),
});
const idiomatic = {
  success: (value) => withMethods(unions.success(value)),
  failure: (error) => withMethods(unions.failure(error)),
  postPayment: unions.postPayment,
  spend: (...args) => withMethods(unions.spend(...args)),
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
