import { createShop, orderProcessor } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version has a function where the others have a class.
const idiomatic = {
  createShop,
  OrderProcessor: class {
    constructor(collaborators) {
      this.process = orderProcessor(collaborators);
    }
  },
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
