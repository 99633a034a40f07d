import * as library from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The library binds dependencies with `with`, and has its own names for the parts of a result.
class SignUp {
  constructor(deps) {
    this.service = library.SignUp.with(deps);
  }
  async call(input) {
    const { ok, value, error } = await this.service.call(input);
    return ok ? { ok, user: value.user } : { ok, reason: error.type, message: error.message };
  }
}
const idiomatic = { createHandler: library.createHandler, SignUp };

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
