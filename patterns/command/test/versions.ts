import * as idiomatic from "../src/idiomatic/admin-console.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
