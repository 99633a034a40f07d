import * as withBuiltInProxy from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

const idiomatic = { ...withBuiltInProxy, BankAccount: refactored.BankAccount };

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
