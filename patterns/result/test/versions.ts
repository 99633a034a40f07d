import * as unions from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// A union has no methods to call, so its two cases borrow them from the class.
const { success, failure } = refactored;
const idiomatic = {
  success,
  failure,
  postPayment: unions.postPayment,
  spend(...args) {
    const spent = unions.spend(...args);
    return spent.ok ? success(spent.value) : failure(spent.error);
  },
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
