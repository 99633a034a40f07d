import { createCheckout, tillboxGateway } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// Only the Tillbox adapter has a shorter form. `new` yields whatever object a function returns.
const idiomatic = {
  ...refactored,
  TillboxAdapter: tillboxGateway,
  createCheckout,
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
